using System.Diagnostics.CodeAnalysis;

namespace Balancer.Primitives;

/// <summary>
/// Words for a user, not yet put into any language. Whoever shows them chooses it. Make one with
/// <see cref="Phrases.Say"/>. A plain string, such as a user's name for a plane, is never translated.
/// </summary>
public sealed class Phrase : IEquatable<Phrase>
{
    private readonly Func<Language, string> _putInto;
    private string? _english;

    internal Phrase(Func<Language, string> putInto) => _putInto = putInto;

    public string English => _english ??= _putInto(Language.English);

    [return: NotNullIfNotNull(nameof(verbatim))]
    public static implicit operator Phrase?(string? verbatim) => verbatim is null ? null : new Phrase(_ => verbatim);

    public static Phrase operator +(Phrase first, Phrase second) =>
        new(language => first.In(language) + second.In(language));

    public static bool operator ==(Phrase? left, Phrase? right) => left?.English == right?.English;

    public static bool operator !=(Phrase? left, Phrase? right) => !(left == right);

    public string In(Language language) => _putInto(language);

    /// <summary>With some verbatim text in it, such as a file's path, exchanged for other text.</summary>
    public Phrase Replace(string text, string replacement) =>
        new(language => In(language).Replace(text, replacement, StringComparison.Ordinal));

    public bool Equals(Phrase? other) => this == other;

    public override bool Equals(object? obj) => Equals(obj as Phrase);

    public override int GetHashCode() => English.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => English;
}
