namespace Balancer.Core;

/// <summary>A job, file or value cannot be used. The message names the cause, in words meant for the user.</summary>
public sealed class BadInputException : Exception
{
    internal BadInputException(Phrase phrase, string? key = null)
        : base(phrase.English)
    {
        Phrase = phrase;
        Key = key;
    }

    /// <summary>Where in a job the fault lies, as in <c>run[1].readings</c>, with lists counted from 0.</summary>
    public string? Key { get; }

    /// <summary>The message, for showing in any language.</summary>
    internal Phrase Phrase { get; }
}
