using System.Xml;

namespace Datumsmith.Files.Values;

internal static class XmlSafeText
{
    /// <summary>XML has no way to write most control characters, so each becomes the replacement character.</summary>
    public static string Of(string text) =>
        text.All(IsAllowed) ? text : new([.. text.Select(c => IsAllowed(c) ? c : '\uFFFD')]);

    private static bool IsAllowed(char c) => XmlConvert.IsXmlChar(c) || char.IsSurrogate(c);
}
