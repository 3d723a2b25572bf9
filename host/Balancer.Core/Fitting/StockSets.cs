namespace Balancer.Core;

/// <summary>
/// The ways in which one plane's stock can go in its holes. Small sets are all listed; sets of up to twice that size are
/// found by joining two; and a correction too heavy even for those starts with its largest pieces already placed.
/// </summary>
internal sealed class StockSets
{
    private const int MostListed = 300_000;
    private const int MostJoined = 400;

    /// <summary>With no max_pieces, at least this many are tried.</summary>
    private const int UsualPieces = 3;

    private readonly Plane _plane;
    private readonly double[] _angles;
    private readonly WeightVector[] _directions;
    private readonly StockItem[] _stock;
    private readonly Weight[] _onRotor;
    private readonly bool[] _taken;

    public StockSets(Job job, Plane plane, WeightVector target)
    {
        _plane = plane;
        _angles = [.. plane.OpenHoles()];
        _directions = [.. _angles.Select(angle => job.Conventions.ToVector(new Weight(plane.Name, 1, angle)))];
        _stock = [.. plane.Stock.Where(item => item.Count != 0).OrderByDescending(item => item.Mass)];
        _onRotor = [.. job.OnRotor.Where(weight => weight.Plane == plane.Name)];
        _taken = new bool[_angles.Length];

        int possible = (int)Math.Min(_angles.Length, _stock.Sum(item => (long)(item.Count ?? _angles.Length)));
        int allowed = Math.Min(plane.MaxPieces ?? possible, possible),
            listed = LargestListed(allowed);
        int searched = Math.Min(
            allowed,
            plane.MaxPieces is null ? Math.Min(2 * listed, Math.Max(listed, UsualPieces)) : 2 * listed
        );
        PieceSet start = PlaceHeavyPieces(target, allowed - searched, searched);
        var shortlist = new Shortlist(
            target,
            searched > listed ? MostJoined : MostListed,
            1e-9 * plane.Stock.Max(item => item.Mass),
            Trouble
        );
        Search(start, listed, searched, target, shortlist);

        // Fitting nothing is always possible, and keeps the list from being empty.
        Sets = shortlist.NearestFirst() is { Length: > 0 } found ? found : [PieceSet.Empty];
        CompleteWithin = searched == allowed ? shortlist.Radius : 0;
    }

    /// <summary>Nearest the target first.</summary>
    public PieceSet[] Sets { get; }

    /// <summary>No allowed set within this distance of the target is missing.</summary>
    public double CompleteWithin { get; }

    public Weight[] ToWeights(PieceSet set) =>
        [
            .. set
                .Pieces.OrderBy(piece => piece.Hole)
                .Select(piece => new Weight(_plane.Name, _stock[piece.Size].Mass, _angles[piece.Hole])),
        ];

    /// <summary>The most pieces for which every set can be listed.</summary>
    private int LargestListed(int allowed)
    {
        int pieces = 0;
        for (double sets = 1, total = 1; pieces < allowed; pieces++)
        {
            sets *= (double)(_angles.Length - pieces) / (pieces + 1) * _stock.Length;
            if ((total += sets) > MostListed)
            {
                break;
            }
        }

        return pieces;
    }

    /// <summary>Until what is left is well within the search's reach: the largest piece, in the free hole nearest to it.</summary>
    private PieceSet PlaceHeavyPieces(WeightVector target, int most, int searched)
    {
        PieceSet set = PieceSet.Empty;
        while (set.Count < most)
        {
            WeightVector left = target - set.Total;
            int size = Enumerable.Range(0, _stock.Length).First(each => !(set.CountOf(each) >= _stock[each].Count));
            int hole = Enumerable
                .Range(0, _angles.Length)
                .Where(each => !_taken[each])
                .MaxBy(each => (left.Value * Complex.Conjugate(_directions[each].Value)).Real);
            PieceSet next = Add(set, hole, size);
            if (
                left.Magnitude < 0.5 * searched * _stock[size].Mass
                || (target - next.Total).Magnitude >= left.Magnitude
                || next.Total.Magnitude > _plane.MaxMass
            )
            {
                break;
            }

            (set, _taken[hole]) = (next, true);
        }

        return set;
    }

    private void Search(PieceSet start, int listed, int searched, WeightVector target, Shortlist shortlist)
    {
        List<PieceSet> all = [PieceSet.Empty];
        for (int i = 0; i < all.Count && all[i].Count < listed; i++)
        {
            for (int hole = all[i].Hole + 1; hole < _angles.Length; hole++)
            {
                for (int size = 0; size < _stock.Length && !_taken[hole]; size++)
                {
                    if (!(all[i].CountOf(size) >= _stock[size].Count))
                    {
                        all.Add(Add(all[i], hole, size));
                    }
                }
            }
        }

        all.ForEach(set => Offer(shortlist, start, set));
        if (searched > listed)
        {
            // A larger set is its last pieces, as many as are listed, behind those in earlier holes.
            var grid = new PointGrid([.. all.Where(set => set.Count == listed)]);
            List<PieceSet> near = [];
            foreach (PieceSet first in all.Where(set => set.Count >= 1 && set.Count <= searched - listed))
            {
                near.Clear();
                grid.Near(target - start.Total - first.Total, shortlist.Radius, near);
                foreach (PieceSet last in near.Where(set => set.FirstHole > first.Hole))
                {
                    Offer(shortlist, Join(start, first), last);
                }
            }
        }
    }

    private void Offer(Shortlist shortlist, PieceSet? first, PieceSet last)
    {
        if (Join(first, last) is { } set && !(set.Total.Magnitude > _plane.MaxMass * (1 + 1e-9)))
        {
            shortlist.Offer(set);
        }
    }

    /// <summary>Null if the stock does not run to both.</summary>
    private PieceSet? Join(PieceSet? first, PieceSet last)
    {
        if (first is null || first.Count == 0 || last.Rest is null)
        {
            return first?.Count == 0 ? last : first;
        }

        return Join(first, last.Rest) is { } rest && !(rest.CountOf(last.Size) >= _stock[last.Size].Count)
            ? Add(rest, last.Hole, last.Size)
            : null;
    }

    private PieceSet Add(PieceSet set, int hole, int size) =>
        new(set, hole, size, set.Total + (_stock[size].Mass * _directions[hole]), set.Count + 1);

    /// <summary>First the pieces that are not on the rotor already, then the mass.</summary>
    private double Trouble(PieceSet set) =>
        set.Pieces.Sum(piece =>
            (_stock[piece.Size].Mass / _stock[0].Mass / (set.Count + 1))
            + (
                Array.Exists(_onRotor, weight =>
                    weight.Mass == _stock[piece.Size].Mass && Angles.Between(weight.Angle, _angles[piece.Hole]) < 0.01
                )
                    ? 0
                    : 1
            )
        );
}
