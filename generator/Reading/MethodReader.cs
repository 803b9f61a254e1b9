namespace Datumsmith.Reading;

/// <summary>Reads an entry's method and parameters, or its list of steps, as the methods' declarations say.</summary>
internal static class MethodReader
{
    private const int MostSteps = 16;
    private const int MostRows = 10_000;
    private const int ChecksumDigits = 64;

    /// <summary>Also reports the entry's unknown keys, since which are known depends on the method.</summary>
    public static ValueList<MethodCall> Read(Entry entry, string[] ownKeys)
    {
        if (entry.Has("method"))
        {
            return ReadCall(entry, [.. ownKeys.Where(key => key != "steps")]) is { } call ? [call] : [];
        }

        if (entry.Has("steps"))
        {
            entry.Allow(ownKeys);
            return ReadSteps(entry);
        }

        // Without a method, parameters are not misspelt keys: the method is what is missing.
        var parameters = MethodTable
            .All.SelectMany(method => method.Parameters)
            .Select(parameter => parameter.Key)
            .Where(entry.Has)
            .ToList();
        entry.Allow([.. ownKeys, .. parameters]);
        if (parameters.Count > 0)
        {
            entry.Require("method");
        }

        return [];
    }

    private static ValueList<MethodCall> ReadSteps(Entry entry)
    {
        var items = entry.Items("steps");
        if (items.Count > MostSteps)
        {
            entry.Report(Mistake.PastLimit, "steps", $"There are more than {MostSteps} steps.");
            return [];
        }

        var steps = items.Select(entry.Nested).OfType<Entry>();
        return [.. steps.Select(step => ReadCall(step, Keys.Step)).OfType<MethodCall>()];
    }

    private static MethodCall? ReadCall(Entry entry, string[] ownKeys)
    {
        if (entry.RequiredText("method") is not { } name)
        {
            return null;
        }

        if (MethodTable.InYaml.FirstOrDefault(method => method.Name == name) is not { } spec)
        {
            var hint = MethodHints.For(name);
            entry.Report(Mistake.UnknownReference, "method", $"There is no method '{name}'.{hint}");
            return null;
        }

        entry.Allow([.. ownKeys, .. spec.Parameters.Select(parameter => parameter.Key)]);
        ValueList<Parameter> parameters = [.. spec.Parameters.Select(parameter => ReadParameter(entry, parameter))];
        var call = new MethodCall(name, parameters, entry.Flag("inverse") ?? false);
        if (!entry.IsBroken)
        {
            CheckTogether(entry, call);
        }

        return call;
    }

    private static Parameter ReadParameter(Entry entry, ParameterSpec spec)
    {
        if (!entry.Has(spec.Key))
        {
            return ReadAbsent(entry, spec);
        }

        return spec.Shape switch
        {
            ParameterShape.Convention => new(spec.Key, [entry.Choice(spec.Key, Conventions.All) ?? ""], []),
            ParameterShape.Files => ReadTexts(entry, spec, IsFileName, "A file's name belongs here."),
            ParameterShape.Checksum => ReadTexts(entry, spec, IsChecksum, "A SHA-256 is 64 hexadecimal digits."),
            _ => ReadNumbers(entry, spec, entry.Map[spec.Key]!),
        };
    }

    private static Parameter ReadAbsent(Entry entry, ParameterSpec spec)
    {
        if (spec.Default is not null)
        {
            Node Item(string text) => new TextNode(entry.Map.Place, text.Trim());
            var node =
                spec.Shape == ParameterShape.Vector
                    ? new ListNode(entry.Map.Place, [.. spec.Default.Trim('[', ']').Split(',').Select(Item)])
                    : Item(spec.Default);
            return ReadNumbers(entry, spec, node);
        }

        if (spec.Shape == ParameterShape.Convention)
        {
            entry.Report(
                Mistake.MissingConvention,
                entry.Has("rotation") ? "rotation" : "method",
                "Rotations need a convention, position-vector or coordinate-frame. "
                    + "The wrong guess is an error of tens of metres."
            );
        }
        else if (spec.IsRequired)
        {
            entry.Require(spec.Key);
        }

        return new(spec.Key, [], []);
    }

    private static bool IsFileName(string text) => text.Length > 0 && !text.Any(char.IsControl);

    private static bool IsChecksum(string text) => text.Length == ChecksumDigits && text.All(Uri.IsHexDigit);

    private static Parameter ReadTexts(Entry entry, ParameterSpec spec, Func<string, bool> isValid, string rule)
    {
        var texts = entry.Texts(spec.Key);
        if (texts.Count == 0 || !texts.All(isValid))
        {
            entry.Report(Mistake.WrongValue, spec.Key, rule);
        }

        return new(spec.Key, texts, []);
    }

    private static Parameter ReadNumbers(Entry entry, ParameterSpec spec, Node node)
    {
        var cells = Cells(entry, spec, node).ToList();
        var printed = cells.Select(cell => (cell as TextNode)?.Text ?? "");
        var values = cells.Select((cell, i) => entry.Number(cell, spec.QuantityAt(i)));
        return new(spec.Key, [.. printed], [.. values]);
    }

    /// <summary>A parameter's single values, row after row.</summary>
    private static IEnumerable<Node> Cells(Entry entry, ParameterSpec spec, Node node)
    {
        IEnumerable<Node> Expect(Node list, int fewest, int most, string what)
        {
            if (list is ListNode { Items: var items } && items.Count >= fewest && items.Count <= most)
            {
                return items;
            }

            entry.Report(Mistake.WrongValue, list.Place, $"'{spec.Key}' needs a list of {what} here.");
            return [];
        }

        var width = spec.Columns.Length;
        IEnumerable<Node> Vector(Node list) => Expect(list, width, width, $"{width} values");

        return spec.Shape switch
        {
            ParameterShape.Vector => Vector(node),
            ParameterShape.OneOrTwo when node is not TextNode => Expect(node, 1, 2, "one or two values"),
            ParameterShape.Rows => Expect(node, spec.FewestRows, MostRows, $"{spec.FewestRows} to {MostRows} rows")
                .SelectMany(Vector),
            _ => [node],
        };
    }

    private static void CheckTogether(Entry entry, MethodCall call)
    {
        foreach (var spec in call.Spec.Parameters)
        {
            if (spec.Check?.Invoke(call.Numbers(spec)) is { } cause)
            {
                entry.Report(Mistake.ImplausibleValue, spec.Key, cause);
            }
        }
    }
}
