namespace Balancer.Core;

/// <summary>
/// Where on a <see cref="CorrectionGrid"/> the next weights should go: the untried place with the most chance near it.
/// The mean would not do, since that of a ring is its centre, which has just been tried.
/// </summary>
internal sealed class LikeliestPlace
{
    /// <summary>A correction this near the truth, as a share of its size, has done its job.</summary>
    private const double NearEnough = 0.07;

    /// <summary>The chance near a place is taken over at least this share of the posterior's spread.</summary>
    private const double SpreadShare = 0.4;

    /// <summary>A place within this share of its size of a check run's weights has been tried.</summary>
    private const double Tried = 0.12;

    /// <summary>Once the untried places have less than this chance together, the tried ones count again.</summary>
    private const double WorthTrying = 0.3;

    /// <summary>
    /// A row's say in where all the rows start has this floor, since their answers may really differ.
    /// </summary>
    private const double LeastSay = 0.01;

    private const int Starts = 40;
    private const int MostClimbs = 60;

    /// <summary>A climb ends with a step under this share of the reach.</summary>
    private const double ShortestStep = 1e-4;

    /// <summary>Their chances add up to 1.</summary>
    private readonly Spot[] _spots;
    private readonly double _reach;

    private LikeliestPlace(CorrectionGrid grid)
    {
        var mean = new Complex(grid.Mean(cell => cell.Correction.Real), grid.Mean(cell => cell.Correction.Imaginary));
        double spread = grid.Mean(cell => (cell.Correction - mean).Magnitude);
        _reach = Math.Max(NearEnough * mean.Magnitude, SpreadShare * spread) + grid.Mean(cell => cell.Width);

        var checkRuns = grid.Row.Samples.Skip(1 + AmplitudeFit.TrialsPerPlane);
        Complex[] tried = [.. checkRuns.Select(sample => sample.Weights[0].Value)];
        bool IsUntried(Spot spot) => tried.All(weights => (weights - spot.At).Magnitude > Tried * spot.At.Magnitude);

        Spot[] all = [.. grid.Cells.Select(cell => new Spot(cell.Correction, cell.Chance))];
        Spot[] untried = [.. all.Where(IsUntried)];
        Spot[] chosen = untried.Sum(spot => spot.Chance) >= WorthTrying ? untried : all;
        double total = chosen.Sum(spot => spot.Chance);
        _spots = [.. chosen.Select(spot => spot with { Chance = spot.Chance / total })];
    }

    /// <summary>
    /// For each grid; null for one that is empty. They all climb from the place that suits them best together, so that
    /// two points do not choose opposite sides of one ring.
    /// </summary>
    public static Complex?[] OfRows(CorrectionGrid[] grids)
    {
        LikeliestPlace?[] rows = [.. grids.Select(grid => grid.Cells.Count > 0 ? new LikeliestPlace(grid) : null)];
        LikeliestPlace[] present = [.. rows.OfType<LikeliestPlace>()];
        double LogChanceNear(Complex place) => present.Sum(row => Math.Log(LeastSay + row.Around(place).Chance));

        var starts = present.Take(1).SelectMany(row => row.EvenlyByChance());
        Complex start = starts.DefaultIfEmpty().MaxBy(LogChanceNear);
        return [.. rows.Select(row => row?.ClimbFrom(start))];
    }

    private Complex ClimbFrom(Complex start)
    {
        bool isNearAny = Around(start).Chance > LeastSay;
        Complex place = isNearAny ? start : EvenlyByChance().MaxBy(own => Around(own).Chance);
        for (int climb = 0; climb < MostClimbs; climb++)
        {
            Complex next = Around(place).Mean;
            bool hasArrived = (next - place).Magnitude < ShortestStep * _reach;
            place = next;
            if (hasArrived)
            {
                break;
            }
        }

        return place;
    }

    private IEnumerable<Complex> EvenlyByChance()
    {
        double due = 0;
        foreach (Spot spot in _spots)
        {
            due -= spot.Chance;
            if (due < 0)
            {
                due += 1.0 / Starts;
                yield return spot.At;
            }
        }
    }

    /// <summary>The chance and the mean of the spots about a place, under a normal window.</summary>
    private (double Chance, Complex Mean) Around(Complex place)
    {
        double total = 0;
        Complex sum = 0;
        foreach (Spot spot in _spots)
        {
            double chance = spot.Chance * Math.Exp(-(spot.At - place).SquaredMagnitude() / (2 * _reach * _reach));
            total += chance;
            sum += chance * spot.At;
        }

        return (total, sum / total);
    }
}
