using System.Globalization;

namespace Datumsmith.Registry;

/// <summary>One line of judgements.tsv: something that is true of a code, and that the dataset does not say.</summary>
/// <param name="Key">The code that it is about.</param>
/// <param name="Kind">One of the constants below.</param>
/// <param name="Values">Codes, figures or a file's name, as the kind has them.</param>
/// <param name="Text">What a notice says.</param>
/// <param name="Source">Why it is held to be true.</param>
internal sealed record Judgement(string Key, string Kind, string[] Values, string Text, string Source)
{
    /// <summary>
    /// A datum is a version of another that takes in all versions. Its values are that one and an accuracy.
    /// </summary>
    public const string Member = "member";

    /// <summary>
    /// A transformation is the one that its agency prescribes. Its value is the accuracy that it ranks with.
    /// </summary>
    public const string Prescribed = "prescribed";

    /// <summary>A transformation's file is not published, and the one named is the same model.</summary>
    public const string File = "file";

    /// <summary>A transformation does not hold in the area of the one named, though its box takes that in.</summary>
    public const string Excludes = "excludes";

    /// <summary>The shift between a datum and those named is real, and is not published yet.</summary>
    public const string Unpublished = "unpublished";

    /// <summary>A datum is a moving frame as it was at one epoch. Its values are that frame and that epoch.</summary>
    public const string Frozen = "frozen";

    /// <summary>A datum's agency has a model of earthquakes that no route can use. Its text names it.</summary>
    public const string Earthquakes = "earthquakes";

    /// <summary>A grid is still its country's usual one, although its datum was not made with satellites.</summary>
    public const string National = "national";

    /// <summary>The database has a slip in a grid's numbers, which should be those of the EPSG code named.</summary>
    public const string Misprinted = "misprinted";

    public double Number(int index) => double.Parse(Values[index], CultureInfo.InvariantCulture);

    public static ILookup<string, Judgement> Read(RegisterTable table) =>
        table
            .Rows.Select(row => new Judgement(row.Key, row["kind"], row.List("values"), row["text"], row["source"]))
            .ToLookup(judgement => judgement.Key);
}
