using System.Runtime.CompilerServices;

namespace Datumsmith.Tests;

internal static class Snapshots
{
    [ModuleInitializer]
    public static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }
}
