namespace Balancer.Core;

/// <summary>Weighs slips in a job without phase, by how much better a plain fit is with each.</summary>
internal sealed class AmplitudeEvidence : ISlipEvidence
{
    /// <summary>
    /// For one plane and one point. Each is a search from many starts, as many as the planes squared.
    /// </summary>
    private const int MostSearches = 64;

    /// <summary>
    /// Amplitudes say little, so slips are weighed only where their misfit has less chance than this.
    /// </summary>
    private const double Unlikely = 0.02;

    private readonly Job _job;
    private readonly double _asStated;

    public AmplitudeEvidence(RotorModel plain)
    {
        _job = plain.Job;
        RotorModel allowed = Background.AllowFor(plain);
        IsSurprising = Chances.OfMisfit(allowed.Misfit, allowed.DegreesOfFreedom) < Unlikely;
        int cost = _job.Planes.Count * _job.Planes.Count * plain.Rows.Count;
        MostSlips = IsSurprising ? MostSearches / cost : 0;
        _asStated = MisfitScatter.LogEvidence(allowed);
    }

    public bool IsSurprising { get; }

    public int MostSlips { get; }

    public double LogFactor(Slip slip)
    {
        if (Learner.PlainIfDetermined(slip.Mended) is not { } plain)
        {
            return double.NegativeInfinity;
        }

        return MisfitScatter.LogEvidence(Background.AllowFor(plain)) - _asStated;
    }

    public IEnumerable<Slip> WeighReadings() =>
        ReadingSlips.Mistyped(_job).Take(MostSlips).Select(slip => SlipFinder.Weighed(slip, this));
}
