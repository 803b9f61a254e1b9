using Datumsmith.Interchange;

namespace Datumsmith.Importing;

/// <summary>
/// Turns well-known text into nodes. It takes round brackets for square ones, and a word processor's quotes.
/// </summary>
internal sealed class WktParser
{
    private const int MostDepth = 24;

    private readonly string _text;
    private int _at;

    private WktParser(string text) => _text = text;

    /// <summary>
    /// Whatever follows the last bracket, such as the resolutions that ArcGIS adds, is left in <paramref name="rest"/>.
    /// </summary>
    public static WktNode Parse(string text, out string rest)
    {
        var parser = new WktParser(text);
        var document = new WktNode("", [], []);
        if (char.IsLetter(parser.Peek()))
        {
            parser.ReadItem(document, depth: 0);
        }

        if (document.Children.Count == 0)
        {
            throw parser.Error(0, "it does not start with a keyword and a bracket, such as PROJCS[");
        }

        // ESRI puts a vertical system after the horizontal one, with nothing around the two.
        if (parser.Peek() == ',')
        {
            parser._at++;
            parser.ReadItem(document, depth: 0);
        }

        rest = text[parser._at..].Trim().Trim('\0');
        if (rest.Contains('[', StringComparison.Ordinal) || document.Values.Count > 0)
        {
            throw parser.Error(parser._at, "there is more text after the definition");
        }

        return document.Children is [var only] ? only : new("COMPD_CS", [document.Children[0].Name], document.Children);
    }

    /// <summary>Reads a value or a node, and adds it to its parent.</summary>
    private void ReadItem(WktNode parent, int depth)
    {
        if (Peek() is '"' or '“')
        {
            parent.Values.Add(ReadQuoted());
            return;
        }

        var word = ReadWord();
        if (depth > MostDepth)
        {
            throw Error(_at, $"it nests deeper than {MostDepth} levels");
        }

        if (word.Length == 0)
        {
            throw Error(_at, "a value is missing");
        }

        if (Peek() is '[' or '(')
        {
            parent.Children.Add(ReadNode(word, depth));
        }
        else
        {
            parent.Values.Add(word);
        }
    }

    private WktNode ReadNode(string keyword, int depth)
    {
        var node = new WktNode(keyword.ToUpperInvariant(), [], []);
        do
        {
            // Steps over the opening bracket, or a comma.
            _at++;
            ReadItem(node, depth + 1);
        } while (Peek() == ',');

        if (Peek() is not (']' or ')'))
        {
            throw Error(_at, $"a comma, or the bracket that closes {keyword}, is missing");
        }

        _at++;
        return node;
    }

    private string ReadWord()
    {
        var start = _at;
        while (
            _at < _text.Length && (char.IsLetterOrDigit(_text[_at]) || _text[_at] is '_' or '.' or '-' or '+' or ':')
        )
        {
            _at++;
        }

        return _text[start.._at];
    }

    private string ReadQuoted()
    {
        for (var end = _at + 1; end < _text.Length; end++)
        {
            // Two quotes stand for one inside the text.
            if (_text.AsSpan(end).StartsWith("\"\""))
            {
                end++;
            }
            else if (_text[end] is '"' or '”')
            {
                var value = _text[(_at + 1)..end];
                _at = end + 1;
                return value.Replace("\"\"", "\"", StringComparison.Ordinal);
            }
        }

        throw Error(_at, "a quote is never closed");
    }

    /// <summary>Skips white space, and returns the next character without taking it.</summary>
    private char Peek()
    {
        while (_at < _text.Length && char.IsWhiteSpace(_text[_at]))
        {
            _at++;
        }

        return _at < _text.Length ? _text[_at] : '\0';
    }

    private InterchangeException Error(int at, string cause)
    {
        var before = _text.AsSpan(0, at);
        var line = before.Count('\n') + 1;
        var column = at - before.LastIndexOf('\n');
        return new($"This is not valid WKT at line {line}, column {column}: {cause}.");
    }
}
