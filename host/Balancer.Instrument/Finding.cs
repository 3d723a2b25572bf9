namespace Balancer.Instrument;

/// <summary>One line of a check-up.</summary>
/// <param name="Name">What was checked.</param>
/// <param name="Seen">What was found, with its unit.</param>
/// <param name="Advice">Null if all is well.</param>
/// <param name="Fails">True if the instrument cannot be used until this is mended.</param>
public sealed record Finding(Phrase Name, Phrase Seen, Phrase? Advice = null, bool Fails = false);
