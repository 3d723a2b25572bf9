namespace Balancer.Signals;

/// <summary>There is no usable instrument or signal. The message names the likely cause and what to do.</summary>
public class NoSignalException(Phrase phrase) : Exception(phrase.English)
{
    /// <summary>The message, for showing in any language.</summary>
    public Phrase Phrase => phrase;
}
