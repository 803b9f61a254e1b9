using System.Collections;
using System.Reflection;

namespace Datumsmith.Inheriting;

/// <summary>
/// Turns a definition into what an attribute can hold, and back. A record is an array of names and values in turn, so
/// that a later release, whose records have more properties, still reads it.
/// </summary>
internal static class DefinitionValues
{
    public static object?[] Of(object record)
    {
        var type = record.GetType();
        var constructor = ConstructorOf(type);
        var required = Array.ConvertAll(constructor.GetParameters(), parameter => type.GetProperty(parameter.Name)!);
        var usual = constructor.Invoke(Array.ConvertAll(required, property => property.GetValue(record)));
        var unusual = type.GetProperties()
            .Where(property => property.CanWrite && !Equals(property.GetValue(record), property.GetValue(usual)))
            .OrderBy(property => property.Name, StringComparer.Ordinal);
        return
        [
            .. required
                .Concat(unusual)
                .SelectMany(property => new[] { property.Name, Flatten(property.GetValue(record)) }),
        ];
    }

    /// <summary>Null if it has something that this release does not know.</summary>
    public static Definition? Read(string kind, object?[] values)
    {
        try
        {
            var type = typeof(Definition).Assembly.GetType($"{typeof(Definition).Namespace}.{kind}");
            return type is null ? null : ReadRecord(type, values) as Definition;
        }
        catch (Exception error) when (error is KeyNotFoundException or ArgumentException)
        {
            return null;
        }
    }

    // A positional record's own constructor is declared first.
    private static ConstructorInfo ConstructorOf(Type type) =>
        type.GetConstructors().OrderBy(each => each.MetadataToken).First();

    private static object? Flatten(object? value) =>
        value switch
        {
            null or string or bool or int or double => value,
            Enum => value.ToString(),
            IEnumerable list => list.Cast<object>().Select(Flatten).ToArray(),
            _ => Of(value),
        };

    private static object ReadRecord(Type type, object?[] values)
    {
        var properties = type.GetProperties().ToDictionary(property => property.Name);
        Dictionary<string, object?> given = [];
        for (var i = 0; i < values.Length; i += 2)
        {
            var name = (string)values[i]!;
            given[name] = Restore(properties[name].PropertyType, values[i + 1]);
        }

        var constructor = ConstructorOf(type);
        var record = constructor.Invoke(
            Array.ConvertAll(constructor.GetParameters(), parameter => given[parameter.Name])
        );
        foreach (var pair in given)
        {
            properties[pair.Key].SetValue(record, pair.Value);
        }

        return record;
    }

    private static object? Restore(Type type, object? value)
    {
        if (type.IsEnum)
        {
            return Enum.Parse(type, (string)value!);
        }

        if (value is not object?[] values)
        {
            return value;
        }

        if (!type.IsGenericType || type.GetGenericTypeDefinition() != typeof(ValueList<>))
        {
            return ReadRecord(type, values);
        }

        var itemType = type.GetGenericArguments()[0];
        var items = Array.CreateInstance(itemType, values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            items.SetValue(Restore(itemType, values[i]), i);
        }

        return type.GetConstructors(BindingFlags.Instance | BindingFlags.NonPublic).Single().Invoke([items]);
    }
}
