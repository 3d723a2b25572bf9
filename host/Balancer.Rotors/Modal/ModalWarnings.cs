namespace Balancer.Rotors;

/// <summary>Where a sweep and the modes that were known beforehand disagree.</summary>
[EnglishOnly]
internal static class ModalWarnings
{
    /// <summary>How far a mode may be from where it was expected, as the natural logarithm of the ratio.</summary>
    private const double MostMismatch = 0.1;

    public static IEnumerable<Warning> Of(ModalBalance balance) =>
        [
            .. balance.UnexplainedPeaks.Select(UnexplainedPeak),
            .. QuietModes(balance),
            .. PoorFits(balance),
            .. Mismatches(balance),
        ];

    private static Warning UnexplainedPeak(int number) =>
        new(
            "poor-modal-fit",
            Say(
                $"""
                The peak near mode {number} is not what that mode would give. Look for a dead, swapped or inverted
                probe, a phase that is a lead, or a wrong shape.
                """
            )
        );

    private static IEnumerable<Warning> QuietModes(ModalBalance balance)
    {
        foreach (var (i, fit) in balance.Fits.Index())
        {
            int number = i + 1;
            if (fit.IsAssumed && !balance.UnexplainedPeaks.Contains(number))
            {
                yield return new Warning(
                    "quiet-mode",
                    Say(
                        $"""
                        Mode {number} shows no peak near {fit.CriticalRpm:0} rpm. Either it is balanced already, or
                        the model is wrong about where it is.
                        """
                    )
                );
            }
        }
    }

    private static IEnumerable<Warning> PoorFits(ModalBalance balance)
    {
        foreach (var (i, fit) in balance.Fits.Index())
        {
            if (fit.IsPoor)
            {
                int number = i + 1;
                double percent = 100 * fit.Misfit;
                yield return new Warning(
                    "poor-modal-fit",
                    Say(
                        $"""
                        One resonance explains mode {number} only to {percent:0} %. Check the shapes, the probes'
                        order, and that phase is a lag, before you fit anything.
                        """
                    )
                );
            }
        }
    }

    private static IEnumerable<Warning> Mismatches(ModalBalance balance)
    {
        foreach (var (i, fit) in balance.Fits.Index())
        {
            KnownMode known = balance.Shapes.Modes[i];
            if (Math.Abs(Math.Log(fit.Hertz / known.Hertz)) > MostMismatch)
            {
                int number = i + 1;
                Phrase found = Figure(fit.Hertz, "Hz");
                Phrase expected = Figure(known.Hertz, "Hz");
                yield return new Warning(
                    "model-mismatch",
                    Say($"Mode {number} is at {found}, and was expected at {expected}. Its shape may be as far out.")
                );
            }
        }
    }
}
