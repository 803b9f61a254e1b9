using System.Globalization;
using System.Text.RegularExpressions;

namespace Datumsmith.Files.Notices;

/// <summary>One notice that several files gave cause for.</summary>
/// <param name="First">The notice as the first of them has it.</param>
/// <param name="Text">Its message, which names no file where there are several.</param>
/// <param name="Files">Those files.</param>
internal sealed record NoticeGroup(Notice First, string Text, List<FileRecord> Files);

/// <summary>Gathers the notices of a run that differ only in the file that they name.</summary>
internal static partial class NoticeGroups
{
    /// <summary>Errors come first, then warnings, then notes; and those of one code stand together.</summary>
    public static List<NoticeGroup> Of(RunRecord record) =>
        [
            .. record.Errors.Select(error => new NoticeGroup(error, error.Message, [])),
            .. record
                .Files.SelectMany(file => file.Notices.Select(notice => (File: file, Notice: notice)))
                .GroupBy(each => KindOf(each.Notice, each.File))
                .Select(same => new NoticeGroup(
                    same.First().Notice,
                    same.Count() == 1
                        ? same.First().Notice.Message
                        : Merged([.. same.Select(each => Unnamed(each.Notice, each.File))]),
                    [.. same.Select(each => each.File).DistinctBy(file => file.Input)]
                ))
                .OrderBy(group =>
                    group.First.Severity switch
                    {
                        NoticeSeverity.Error => 0,
                        NoticeSeverity.Warning => 1,
                        _ => 2,
                    }
                )
                .ThenBy(group => group.First.Code, StringComparer.Ordinal),
        ];

    /// <summary>
    /// What is the same for all notices of a group. How far heights moved differs a little from file to file.
    /// </summary>
    public static string KindOf(Notice notice, FileRecord file) =>
        notice.Code == FileNoticeCodes.HeightKindAssumed
            ? Length().Replace(Unnamed(notice, file), "")
            : Unnamed(notice, file);

    /// <summary>One message for some that differ at most in a length, of which it has the greatest.</summary>
    private static string Merged(List<string> messages) =>
        messages.MaxBy(message =>
            Length().Match(message) is { Success: true } found
                ? double.Parse(found.Value, CultureInfo.InvariantCulture)
                : 0
        )!;

    [GeneratedRegex(@"(?<=up to )[0-9]+(\.[0-9]+)?")]
    private static partial Regex Length();

    /// <summary>A message with "the file" in place of its file's path, and of its side files'.</summary>
    private static string Unnamed(Notice notice, FileRecord file)
    {
        var message = notice.Message;
        if (file.Input == "-")
        {
            return message;
        }

        var stem = Path.ChangeExtension(file.Input, ".");
        return WithoutPath(WithoutPath(message, file.Input, "the file"), stem, "its .");
    }

    /// <summary>A short path such as "a." may be the end of another word too.</summary>
    private static string WithoutPath(string message, string path, string words) =>
        $" {message}".Replace($" {path}", $" {words}", StringComparison.Ordinal)[1..];
}
