namespace Datumsmith.Interchange.Importing;

/// <summary>Reads the parameters of a transformation in proj.db, in our base units.</summary>
internal sealed class DatabaseParameters(ProjDatabase database)
{
    public static readonly string[] Tables = ["helmert_transformation", "grid_transformation", "other_transformation"];

    // EPSG states rates for each second.
    private const double SecondsPerYear = 31556925.445;

    /// <summary>
    /// The table of Helmert sets has a column for each of EPSG's parameter codes. The others number theirs.
    /// </summary>
    private static readonly Dictionary<int, Column> HelmertColumns = new()
    {
        [8605] = new("tx", "translation_uom"),
        [8606] = new("ty", "translation_uom"),
        [8607] = new("tz", "translation_uom"),
        [8608] = new("rx", "rotation_uom"),
        [8609] = new("ry", "rotation_uom"),
        [8610] = new("rz", "rotation_uom"),
        [8611] = new("scale_difference", "scale_difference_uom"),
        [8617] = new("px", "pivot_uom"),
        [8618] = new("py", "pivot_uom"),
        [8667] = new("pz", "pivot_uom"),
        [1040] = new("rate_tx", "rate_translation_uom"),
        [1041] = new("rate_ty", "rate_translation_uom"),
        [1042] = new("rate_tz", "rate_translation_uom"),
        [1043] = new("rate_rx", "rate_rotation_uom"),
        [1044] = new("rate_ry", "rate_rotation_uom"),
        [1045] = new("rate_rz", "rate_rotation_uom"),
        [1046] = new("rate_scale_difference", "rate_scale_difference_uom"),
        [1047] = new("epoch", "epoch_uom"),
    };

    public double Value(Row row, ForeignParameter parameter)
    {
        var isHelmertSet = row.Number("tx") is not null;
        if (!isHelmertSet)
        {
            return Numbered(row, parameter.Code, parameter.Quantity);
        }

        var column = HelmertColumns[parameter.Code];
        return row.Number(column.Value) is { } value ? Convert(value, row.Link(column.Unit), parameter.Quantity) : 0;
    }

    public double Numbered(Row row, int code, QuantitySpec quantity)
    {
        var name =
            Row.ParameterColumns.FirstOrDefault(name =>
                row.Link(name).Epsg == code && row.Number(name + "_value") is not null
            ) ?? throw new InterchangeException("Its parameters are not published.");
        return Convert(row.Required(name + "_value"), row.Link(name + "_uom"), quantity);
    }

    /// <summary>The row that names PROJ's copy of a transformation's file, or null.</summary>
    public Row? CopyOfFile(Row row, string column = "grid_name") =>
        database
            .Query("SELECT * FROM grid_alternatives WHERE original_grid_name = $code", new("", row.Text(column)!))
            .FirstOrDefault();

    private double Convert(double value, Key unit, QuantitySpec quantity)
    {
        if (quantity.Dimension == Dimension.Year)
        {
            return value;
        }

        var factor = quantity.Dimension switch
        {
            Dimension.SmallAngle => 3600,
            Dimension.Scale => 1e6,
            _ => 1,
        };
        var converted = database.Measure(value, unit) * factor * (quantity.PerYear ? SecondsPerYear : 1);

        // Going through base units adds noise in the fifteenth digit, and published values have at most thirteen.
        return quantity.IsInDegrees
            ? converted
            : double.Parse(
                FormattableString.Invariant($"{converted:G13}"),
                System.Globalization.CultureInfo.InvariantCulture
            );
    }

    private sealed record Column(string Value, string Unit);
}
