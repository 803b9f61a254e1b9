namespace Datumsmith.Files;

/// <summary>A unit of heights.</summary>
public enum HeightUnit
{
    /// <summary>The metre.</summary>
    Metre,

    /// <summary>The international foot of 0.3048 m.</summary>
    Foot,

    /// <summary>The US survey foot of 1200/3937 m.</summary>
    UsSurveyFoot,
}
