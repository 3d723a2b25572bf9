namespace Balancer.Core;

/// <summary>Weighs slips in a job with phase, over every guess at the machine's roughness.</summary>
internal sealed class PhaseEvidence : ISlipEvidence
{
    /// <summary>Beyond this <see cref="RotorModel.Work"/>, no slip is weighed.</summary>
    public const double MostWork = 2e6;

    // The work that is spent on all the slips, which is about a tenth of a second; and what each row costs on top of
    // its own. However large the job, a few are weighed.
    private const double Budget = 5e5;
    private const double WorkPerRow = 300;
    private const int FewestSlips = 4;

    /// <summary>
    /// A slip may leave a plane with no trial, so each coefficient has a broad prior: that its first trial moves the
    /// point by about this share of its loudest reading.
    /// </summary>
    private const double UsualEffect = 0.6;

    /// <summary>
    /// A job of more readings than this shares the same odds among them, or one of them would always look wrong by
    /// chance.
    /// </summary>
    private const double UsualReadings = 20;

    private readonly Job _job;
    private readonly RoughnessEvidence _asStated;

    /// <summary>For each row, its given coefficients and those priors. They are the same whatever the slip.</summary>
    private readonly GivenCoefficient[][] _priors;

    public PhaseEvidence(Job job, Row[] rows, bool isSurprising)
    {
        _job = job;
        Row[] measured = Measured(rows);
        _priors = [.. measured.Select(Priors)];
        _asStated = new RoughnessEvidence(job, measured.Select(WithPriors));
        IsSurprising = isSurprising;
        MostSlips = Math.Max(FewestSlips, (int)(Budget / (RotorModel.Work(rows) + (WorkPerRow * rows.Length))));
    }

    public bool IsSurprising { get; }

    public int MostSlips { get; }

    public double LogFactor(Slip slip)
    {
        Row[] rows = Measured(Row.Of(slip.Mended));
        bool IsChanged(int row) =>
            slip.Point is null || rows[row].Point == slip.Point || rows[row].Point == slip.OtherPoint;
        double[] Refit(int row) =>
            new RowFits(WithPriors(rows[row], row), _job.Planes.Count, _asStated.Guesses).LogEvidences;

        var changes = Enumerable.Range(0, rows.Length).Where(IsChanged).Select(row => (row, Refit(row)));
        return _asStated.LogEvidenceWith(changes) - _asStated.LogEvidence;
    }

    public IEnumerable<Slip> WeighReadings()
    {
        int readings = _asStated.Rows.Sum(fits => fits.Row.Samples.Count);
        double share = Math.Min(1, UsualReadings / readings);
        foreach (var (row, fits) in _asStated.Rows.Index())
        {
            for (int sample = 0; sample < fits.Row.Samples.Count; sample++)
            {
                var wrong = new WrongReading(_job, fits, sample);
                double logFactor = _asStated.LogEvidenceWith((row, wrong.LogEvidences)) - _asStated.LogEvidence;
                yield return wrong.ToSlip(SlipFinder.OddsAfter(share * wrong.Odds, logFactor));
            }
        }
    }

    private static Row[] Measured(Row[] rows) => [.. rows.Where(row => row.Samples.Count > 0)];

    private Row WithPriors(Row row, int index) => row with { Given = _priors[index] };

    private GivenCoefficient[] Priors(Row row)
    {
        double loudest = row.Samples.Max(sample => Math.Max(sample.Level, sample.Sigma));
        GivenCoefficient PriorOf(int plane)
        {
            double firstTrial = row.Positions(plane).Select(total => total.Magnitude).FirstOrDefault(1);
            return new GivenCoefficient(plane, Coefficient: default, UsualEffect * loudest / firstTrial);
        }

        var unknown = Enumerable.Range(0, _job.Planes.Count).Except(row.Given.Select(given => given.Plane));
        return [.. row.Given, .. unknown.Select(PriorOf)];
    }
}
