using System.Text.Json.Nodes;

namespace Balancer.Signals;

/// <summary>Shorthands for building JSON.</summary>
public static class JsonParts
{
    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode?> convert) =>
        new([.. items.Select(convert)]);

    /// <summary>Adds a field only if it has a value.</summary>
    public static JsonObject With(this JsonObject json, string name, JsonNode? value)
    {
        if (value is not null)
        {
            json[name] = value;
        }

        return json;
    }
}
