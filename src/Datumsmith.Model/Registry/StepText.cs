using System.Globalization;

namespace Datumsmith.Registry;

/// <summary>
/// A method in one cell: its name and then its keys' values, in the order and the base units of its declaration, as in
/// "translation;-87,-98,-121". A leading minus runs it backwards. Bars part several that run in turn.
/// </summary>
internal static class StepText
{
    public static string Write(MethodCall call)
    {
        static string Cell(Parameter parameter) =>
            string.Join(
                ",",
                parameter.Values.Count > 0
                    ? parameter.Values.Select(value => NumberText.Exact(value))
                    : parameter.Printed
            );

        return string.Join(";", call.Parameters.Select(Cell).Prepend((call.Inverse ? "-" : "") + call.Method));
    }

    public static string Write(IEnumerable<MethodCall> calls) => string.Join("|", calls.Select(Write));

    public static IEnumerable<MethodCall> ReadAll(string text) => text.Split('|').Select(Read);

    public static MethodCall Read(string text)
    {
        var parts = text.TrimStart('-').Split(';');
        var method = MethodTable.Find(parts[0])!;
        var arguments = new object?[method.Parameters.Length];
        for (var i = 0; i < arguments.Length; i++)
        {
            var cells = parts[i + 1].Split([','], StringSplitOptions.RemoveEmptyEntries);
            var isWords = method.Parameters[i].Columns.Length == 0;
            arguments[i] = isWords
                ? cells
                : Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture));
        }

        return method.Call(arguments) with
        {
            Inverse = text[0] == '-',
        };
    }
}
