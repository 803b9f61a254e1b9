namespace Datumsmith.Tests;

/// <summary>The trait of tests that are slow and seldom break. A plain run leaves them out, and .ci/release runs them.</summary>
internal static class Stage
{
    public const string Key = "Stage";
    public const string Release = "Release";
}
