namespace Datumsmith.Tests;

/// <summary>Tests that change the current folder run alone. That is far quicker than a process for each command.</summary>
[CollectionDefinition(Name, DisableParallelization = true)]
public sealed class CurrentFolder
{
    public const string Name = nameof(CurrentFolder);
}
