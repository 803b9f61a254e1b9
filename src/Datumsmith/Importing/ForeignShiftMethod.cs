using System.Text.RegularExpressions;

namespace Datumsmith.Importing;

/// <summary>A datum shift of ours, in the EPSG form that a foreign definition names.</summary>
internal sealed partial record ForeignShiftMethod(MethodSpec Method, ForeignForm Form)
{
    private static readonly ForeignShiftMethod[] All =
    [
        .. from method in MethodTable.All
        where method.Signature == Signature.DatumShift
        from form in method.Epsg
        where form.IsImported
        select new ForeignShiftMethod(method, form),
    ];

    public bool NeedsFile => Method.Parameters.Contains(ParameterSpec.File);

    public static ForeignShiftMethod? WithCode(int code) => Array.Find(All, known => known.Form.Codes.Contains(code));

    /// <summary>
    /// Programs differ in the domain that they add in brackets, and in the last words of the two Helmert forms.
    /// </summary>
    public static ForeignShiftMethod? Named(string name)
    {
        static string Stem(string text) => Spelling.Plain(Wording().Replace(text, ""));

        return Array.Find(All, known => known.Form.Names.Any(own => Stem(own) == Stem(name)));
    }

    /// <summary>The call, given a way to get each parameter in our base unit.</summary>
    public MethodCall Call(Func<ForeignParameter, double> valueOf)
    {
        var values = new ForeignValues();
        foreach (var parameter in Form.Parameters)
        {
            values[parameter.Ours, parameter.Index] = valueOf(parameter);
        }

        return HelmertSets.Simplest(values.ToCall(Method, Form.Convention));
    }

    [GeneratedRegex(
        @"\(?geo(g[23]D|cen(tric)?)( domain)?\)|7-param|transformation|rotation|tfm|(?<=translation)s",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Wording();
}
