using Datumsmith.Surfaces;

namespace Datumsmith.Tests.Releases;

/// <summary>A program written against a release keeps working.</summary>
public class ReleasedCodeTests
{
    /// <summary>Types are loaded as a compiled program loads them, by namespace and assembly, so a type forward passes too.</summary>
    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Every_public_type_keeps_its_namespace_its_assembly_and_its_members(string version)
    {
        List<string> missing = [];
        var typeName = "";
        HashSet<string> members = [];
        foreach (var line in Release.Lines(version, "public-api.txt"))
        {
            if (!line.StartsWith(' '))
            {
                typeName = line;
                var type = Type.GetType(typeName);
                Assert.True(type is { IsVisible: true }, $"{typeName} is gone.");
                members = [.. PublicApi.Members(type)];
            }
            else if (!members.Contains(line.Trim()))
            {
                missing.Add($"{typeName}: {line.Trim()}");
            }
        }

        Assert.Empty(missing);
    }

    [Theory]
    [MemberData(nameof(Release.Versions), MemberType = typeof(Release))]
    public void Its_program_compiles_without_a_warning_and_prints_the_same(string version)
    {
        SurfaceStore.Default.AddFolder(Release.PathOf(version, "stored"));
        var printed = Compiler.Run(
            File.ReadAllText(Release.PathOf(version, "program.cs")),
            Release.StoredYaml(version)
        );
        Assert.Equal(Release.Lines(version, "program-output.txt"), printed, Release.SameLine);
    }
}
