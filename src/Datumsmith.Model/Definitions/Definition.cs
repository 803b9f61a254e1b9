namespace Datumsmith;

/// <summary>One checked entry of a YAML file.</summary>
/// <param name="Id">Its id, which is also the name of its generated type.</param>
public abstract record Definition(string Id)
{
    /// <summary>The C# namespace of its generated type.</summary>
    public string Namespace { get; init; } = "";

    /// <summary>Its name in words.</summary>
    public string? Name { get; init; }

    /// <summary>Its EPSG code, or zero.</summary>
    public int Epsg { get; init; }

    /// <summary>ESRI's code for what EPSG lacks, or zero.</summary>
    public int Esri { get; init; }

    /// <summary>Its code with the authority, such as EPSG:28992, or null.</summary>
    public string? Code => Registry.RegisterKey.Of(this) is { } key ? Registry.RegisterKey.InFull(key) : null;

    /// <summary>Whether it is the register's own entry, and not one that YAML spells out.</summary>
    public bool IsRegistered { get; init; }

    /// <summary>What its users should be told, such as that its code is deprecated.</summary>
    public string? Note { get; init; }

    /// <summary>Other names that it answers to.</summary>
    public ValueList<string> Aliases { get; init; }

    /// <summary>Where it is meant to be used.</summary>
    public Area? Area { get; init; }

    /// <summary>Who published it.</summary>
    public string? Source { get; init; }

    /// <summary>The folder of a file loaded at run time, where its surfaces are looked for first.</summary>
    internal string? Folder { get; init; }

    /// <summary>Whether it is in the catalog, where a project's own entries shadow it.</summary>
    internal bool IsBuiltIn { get; init; }

    internal bool IsProjects => !IsBuiltIn && !IsRegistered;

    /// <summary>The key of the register's row that it was decoded from.</summary>
    internal string? Key { get; init; }

    internal bool IsDeprecated { get; init; }
}

/// <summary>A named ellipsoid.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Ellipsoid">Its size and shape.</param>
public sealed record EllipsoidDefinition(string Id, Ellipsoid Ellipsoid) : Definition(Id)
{
    /// <summary>The body that it models, or null for the Earth.</summary>
    public string? Body { get; init; }
}

/// <summary>Something that coordinates can be in.</summary>
/// <param name="Id">Its id.</param>
public abstract record SystemDefinition(string Id) : Definition(Id)
{
    /// <summary>
    /// The system that routes go to next when there is no direct way: a grid's datum, or a datum's parent.
    /// </summary>
    public string? Parent { get; init; }
}

/// <summary>A geodetic datum.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Ellipsoid">Its ellipsoid.</param>
public sealed record DatumDefinition(string Id, Ellipsoid Ellipsoid) : SystemDefinition(Id)
{
    /// <summary>Where its longitudes start, in degrees east of Greenwich.</summary>
    public double PrimeMeridian { get; init; }

    /// <summary>The EPSG code of its geographic 3D form, or zero.</summary>
    public int Epsg3D { get; init; }

    /// <summary>The EPSG code of its geocentric form, or zero.</summary>
    public int EpsgGeocentric { get; init; }

    /// <summary>The decimal year that its control is published at, if its definition says.</summary>
    public double? Epoch { get; init; }

    /// <summary>Whether EPSG states its angles in grads, so that a GIS file with its code has them so.</summary>
    internal bool IsInGrads { get; init; }

    /// <summary>Its id's, since hashing every number would slow a search for routes.</summary>
    public override int GetHashCode() => Id.GetHashCode();
}

/// <summary>A vertical datum.</summary>
/// <param name="Id">Its id.</param>
public sealed record VerticalDatumDefinition(string Id) : SystemDefinition(Id)
{
    /// <summary>The length of its unit.</summary>
    public double MetresPerUnit { get; init; } = 1;

    /// <summary>Whether its values grow downwards.</summary>
    public bool IsDepth { get; init; }

    /// <summary>The id of the vertical datum that it restates in another unit or direction, or null.</summary>
    public string? Base { get; init; }
}

/// <summary>A map grid, or with no steps a local grid that only transformations lead to.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Steps">The way from its parent to plane metres.</param>
public sealed record GridDefinition(string Id, ValueList<MethodCall> Steps) : SystemDefinition(Id)
{
    /// <summary>The length of its unit.</summary>
    public double MetresPerUnit { get; init; } = 1;

    /// <summary>Whether its first coordinate grows westwards.</summary>
    public bool Westing { get; init; }

    /// <summary>Whether its second coordinate grows southwards.</summary>
    public bool Southing { get; init; }

    /// <summary>Whether its users write the northing first and call it X. It only affects how files are read.</summary>
    public bool NorthingFirst { get; init; }

    /// <summary>
    /// GIS programs put east before north. They leave any other pair, such as Krovak's south and west, in EPSG's order.
    /// </summary>
    internal bool KeepsAuthorityOrder => NorthingFirst && (Westing || Southing);

    /// <summary>The family of zones that it belongs to.</summary>
    public string? Family { get; init; }

    /// <summary>Its label in the family, such as 52.</summary>
    public string? Zone { get; init; }

    /// <summary>Its id's, since hashing every number would slow a search for routes.</summary>
    public override int GetHashCode() => Id.GetHashCode();
}

/// <summary>One published way between two systems.</summary>
/// <param name="Id">Its id.</param>
/// <param name="From">The id of the source system.</param>
/// <param name="To">The id of the target system.</param>
/// <param name="Steps">Its method, or methods in turn.</param>
/// <param name="Accuracy">Metres, or null if unknown.</param>
public sealed record TransformationDefinition(
    string Id,
    string From,
    string To,
    ValueList<MethodCall> Steps,
    double? Accuracy
) : Definition(Id)
{
    /// <summary>Whether routes between its two systems use it unasked.</summary>
    public bool IsDefault { get; init; }

    /// <summary>Between vertical datums: the id of the datum that latitudes and longitudes are on.</summary>
    public string? Positions { get; init; }

    /// <summary>For a fit: what it knows about heights.</summary>
    public FittedHeights Heights { get; init; }

    /// <summary>For a site calibration: the length of the unit that the site's levels are in.</summary>
    public double MetresPerLevelUnit { get; init; } = 1;

    /// <summary>For a fit: what no spare point could check.</summary>
    public UncheckedPart Unchecked { get; init; }

    /// <summary>For a fit: its parameters' covariance and its scatter, or null.</summary>
    public FitCovariance? Covariance { get; init; }

    /// <summary>Whether its publisher has issued a later one for the same job.</summary>
    internal bool IsSuperseded { get; init; }

    /// <summary>Whether its parameters are those of one epoch, with no rates.</summary>
    internal bool IsTimeSpecific { get; init; }

    /// <summary>Whether it only declares that its two systems are taken as the same.</summary>
    internal bool IsNull => Steps.All(step => step.IsNull);

    internal bool NeedsFile => Steps.Any(step => step.HasFile);

    /// <summary>Whether `surfaces fetch` can get every file that it needs, or the files are the user's own.</summary>
    internal bool IsWithinReach =>
        !IsRegistered || Steps.All(step => !step.HasFile || step[ParameterSpec.Checksum.Key].Printed.Count > 0);

    internal bool IsTimed => Steps.Any(step => step.Spec.IsTimed);

    /// <summary>Whether it leads onto a grid that has levels of its own, as a site calibration does.</summary>
    internal bool GivesSiteLevels =>
        Steps.Any(step => step.Spec.Heights == HeightEffect.Converts)
        && Steps[Steps.Count - 1].Spec.Signature is Signature.Plane or Signature.Projection;

    /// <summary>What its users should be told if it is unchecked.</summary>
    internal string? CheckNote =>
        Unchecked switch
        {
            UncheckedPart.All =>
                $"{Id} is unchecked: its points could not all check each other, so an error in one may not show.",
            UncheckedPart.Heights => $"The heights of {Id} are unchecked: its levels could not all check each other.",
            _ => null,
        };

    /// <summary>Its id's, since hashing every number would slow a search for routes.</summary>
    public override int GetHashCode() => Id.GetHashCode();
}

/// <summary>A route that has a generated class of its own.</summary>
/// <param name="Id">Its id.</param>
/// <param name="From">The id of the source system.</param>
/// <param name="To">The id of the target system.</param>
/// <param name="Via">The ids of transformations that it must use.</param>
public sealed record RouteDefinition(string Id, string From, string To, ValueList<string> Via) : Definition(Id)
{
    /// <summary>The decimal year that its results are moved to, or null.</summary>
    public double? ToEpoch { get; init; }

    /// <summary>Whether they are moved to the epoch of the target's datum.</summary>
    public bool ToPublishedEpoch { get; init; }
}
