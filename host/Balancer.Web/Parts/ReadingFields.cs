using Balancer.Files;
using static Balancer.Web.Widgets;

namespace Balancer.Web;

/// <summary>The fields for a run's readings, shown and read. Amplitude and phase are apart, since a phone's number pad has no @.</summary>
internal static class ReadingFields
{
    public static Markup Show(Job job, Run? run) =>
        H(
            $"""
        {Each(job.Points.Index(), point => H($"""
            <fieldset><legend>{point.Item}</legend><div class="pair">
            {Field(job.VibrationUnit is { } unit ? Say($"Amplitude in {unit}") : Say($"Amplitude"), Invariant($"size{point.Index}"), Text(run?.Readings[point.Index].Amplitude))}
            {If(job.HasPhase || run?.Readings[point.Index].Phase is not null || job.Keyphasor, Field(PhaseLabel(job), Invariant($"phase{point.Index}"), Text(run?.Readings[point.Index].Phase)))}
            {If(job.Rotor.Class is not null, Field(Say($"Broadband mm/s rms, if known"), Invariant($"broad{point.Index}"), Text(run is { BroadbandMmS.Count: > 0 } ? run.BroadbandMmS[point.Index] : null)))}
            </div></fieldset>
            """))}
        {Field(Say($"Speed in rpm, if known"), "rpm", Text(run?.Rpm))}
        """
        );

    /// <summary>The run with the fields' readings. One that was not changed keeps the instrument's scatter.</summary>
    public static Run Read(PageRequest visit, Job job, Run run)
    {
        Reading One(string point, int i)
        {
            double size = visit.Read(Invariant($"size{i}"), point, text => TypedText.Reading(text).Amplitude);
            string phase = Invariant($"phase{i}");
            var typed = new Reading(
                size,
                visit.Has(phase) || job.HasPhase
                    ? visit.Read(phase, Say($"{point}, {PhaseLabel(job)}"), text => TypedText.Number(text.TrimEnd('°')))
                    : null
            );
            return
                run.Readings.ElementAtOrDefault(i) is { } old
                && (old.Amplitude, old.Phase) == (typed.Amplitude, typed.Phase)
                ? old
                : typed;
        }

        bool hasBroadband = job.Points.Where((_, i) => visit.Has(Invariant($"broad{i}"))).Any();
        return run with
        {
            Readings = [.. job.Points.Select(One)],
            Rpm = visit.Optional("rpm", Say($"Speed in rpm"), TypedText.Rpm),
            BroadbandMmS =
                job.Rotor.Class is null ? run.BroadbandMmS
                : hasBroadband
                    ? [.. job.Points.Select((point, i) => visit.Read(Invariant($"broad{i}"), point, TypedText.Number))]
                : [],
        };
    }

    private static Phrase PhaseLabel(Job job) =>
        job.Conventions.Phase == PhaseSense.Lag ? Say($"Phase lag in °") : Say($"Phase lead in °");

    private static Phrase? Text(double? value) => value is null ? null : Exact(value.Value);
}
