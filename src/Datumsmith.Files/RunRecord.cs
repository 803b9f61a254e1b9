using System.Reflection;

namespace Datumsmith.Files;

/// <summary>What became of a file.</summary>
public enum FileOutcome
{
    /// <summary>Its output was written. Some of its records may have failed.</summary>
    Converted,

    /// <summary>It was in the target already.</summary>
    Copied,

    /// <summary>It has no output, and a notice says why.</summary>
    NotConverted,
}

/// <summary>A file's fingerprint.</summary>
/// <param name="Path">Its path, or a hyphen for a standard stream.</param>
/// <param name="Bytes">Its length.</param>
/// <param name="Sha256">In small hexadecimal digits, as <c>sha256sum</c> prints it.</param>
public sealed record FileDigest(string Path, long Bytes, string Sha256);

/// <summary>One file of a run.</summary>
/// <param name="Input">Its path.</param>
/// <param name="Output">The path of its result, or null if it has none.</param>
/// <param name="Outcome">What became of it.</param>
public sealed record FileRecord(string Input, string? Output, FileOutcome Outcome)
{
    /// <summary>The input and its side files, as they were read.</summary>
    public IReadOnlyList<FileDigest> Before { get; init; } = [];

    /// <summary>The output and its side files.</summary>
    public IReadOnlyList<FileDigest> After { get; init; } = [];

    /// <summary>What its counts are of.</summary>
    public RecordKind Records { get; init; }

    /// <summary>How many records have results, or were copied.</summary>
    public long Converted { get; init; }

    /// <summary>How many were kept without coordinates.</summary>
    public long Failed { get; init; }

    /// <summary>The routes that its points took.</summary>
    public IReadOnlyList<RouteRecord> Routes { get; init; } = [];

    /// <summary>How far they moved, or null if they could not be placed on the globe.</summary>
    public Shifts? Shifts { get; init; }

    /// <summary>What was assumed or left, and what failed.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];
}

/// <summary>What a run did, in enough detail to check it and to repeat it.</summary>
/// <param name="Started">When it started.</param>
/// <param name="Files">Each file, in the order of the run.</param>
public sealed record RunRecord(DateTimeOffset Started, IReadOnlyList<FileRecord> Files)
{
    /// <summary>The version of Datumsmith that ran it.</summary>
    public string Version { get; init; } = CurrentVersion;

    /// <summary>The version of the EPSG dataset in its register.</summary>
    public string Register { get; init; } = CurrentRegister;

    /// <summary>The folder that relative paths start from.</summary>
    public string WorkingFolder { get; init; } = "";

    /// <summary>The command that repeats it, if the caller gives one.</summary>
    public string? Command { get; init; }

    /// <summary>The grids, geoids and models that its routes read.</summary>
    public IReadOnlyList<FileDigest> Surfaces { get; init; } = [];

    /// <summary>The other files that it depended on: definitions, and control.</summary>
    public IReadOnlyList<FileDigest> OtherInputs { get; init; } = [];

    /// <summary>How far the points of all files moved, or null if none did or none could be placed.</summary>
    public Shifts? Shifts { get; init; }

    /// <summary>What went wrong with the run as a whole, such as a check that was asked for and could not be made.</summary>
    public IReadOnlyList<Notice> Errors { get; init; } = [];

    /// <summary>Whether every file and every record has a result, and all that was asked for was done.</summary>
    public bool IsComplete =>
        Errors.Count == 0 && Files.All(file => file is { Outcome: not FileOutcome.NotConverted, Failed: 0 });

    internal static string CurrentVersion { get; } =
        typeof(RunRecord).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    internal static string CurrentRegister => Catalog.Register.SourceOf("4326");
}
