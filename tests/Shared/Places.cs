using System.Reflection;

namespace Datumsmith.Tests;

/// <summary>Where the checkout is, and how it was built.</summary>
internal static class Places
{
    public static string Root { get; } = Metadata("RepositoryRoot");

    public static string Configuration { get; } = Metadata("Configuration");

    private static string Metadata(string key) =>
        typeof(Places).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().First(each => each.Key == key).Value;
}
