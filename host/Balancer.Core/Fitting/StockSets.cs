namespace Balancer.Core;

/// <summary>
/// The ways in which one plane's stock can go in its holes. Small sets are all listed; sets of up to twice that size
/// are found by joining two; and a correction too heavy even for those starts with its largest pieces already placed.
/// </summary>
internal sealed class StockSets
{
    private const int MostListed = 300_000;
    private const int MostJoined = 400;

    /// <summary>For one pass of joining: under a second's work. A step is a look at one tail.</summary>
    private const int MostSteps = 50_000_000;

    private const int StepsToJoinATail = 20;

    /// <summary>With no max_pieces, at least this many are tried.</summary>
    private const int UsualPieces = 3;

    /// <summary>Totals within this share of the heaviest size of each other are the same.</summary>
    private const double SameTotalShare = 1e-9;

    /// <summary>Keeps rounding from ruling out a set that is exactly at the plane's limit.</summary>
    private const double RoundingAllowance = 1 + 1e-9;

    /// <summary>
    /// Under this share of what the searched pieces weigh together, a mass is well within their reach.
    /// </summary>
    private const double WellWithinReach = 0.5;

    private readonly Plane _plane;
    private readonly WeightVector _target;

    // For each open hole.
    private readonly double[] _angles;
    private readonly WeightVector[] _directions;
    private readonly bool[] _hasHeavyPiece;

    /// <summary>Heaviest first.</summary>
    private readonly StockItem[] _stock;
    private readonly Weight[] _onRotor;
    private bool _wasCutShort;

    public StockSets(Job job, Plane plane, WeightVector target)
    {
        _plane = plane;
        _target = target;
        _angles = [.. plane.OpenHoles()];
        _directions = [.. _angles.Select(job.Conventions.UnitWeightAt)];
        _hasHeavyPiece = new bool[_angles.Length];
        _stock = [.. plane.StockAtHand().OrderByDescending(item => item.Mass)];
        _onRotor = [.. job.OnRotor.Where(weight => weight.Plane == plane.Name)];

        int allowed = MostPiecesAllowed();
        int listed = MostPiecesListed(allowed);
        int searched = Math.Min(allowed, MostPiecesSearched(listed));
        PieceSet heavyPieces = PlaceHeavyPieces(most: allowed - searched, searched);
        Shortlist shortlist = Search(heavyPieces, listed, searched);

        // Fitting nothing is always possible, and keeps the list from being empty.
        PieceSet[] found = shortlist.NearestFirst();
        Sets = found.Length > 0 ? found : [PieceSet.Empty];
        CompleteWithin = searched == allowed && !_wasCutShort ? shortlist.Radius : 0;
    }

    /// <summary>Nearest the target first.</summary>
    public PieceSet[] Sets { get; }

    /// <summary>No allowed set within this distance of the target is missing.</summary>
    public double CompleteWithin { get; }

    public Weight[] ToWeights(PieceSet set)
    {
        var inOrderOfHoles = set.Pieces.OrderBy(piece => piece.Hole);
        return
        [
            .. inOrderOfHoles.Select(piece => new Weight(_plane.Name, _stock[piece.Size].Mass, _angles[piece.Hole])),
        ];
    }

    /// <summary>By the holes, by the stock, and by the plane's own limit.</summary>
    private int MostPiecesAllowed()
    {
        int holes = _angles.Length;
        long inStock = _stock.Sum(item => (long)(item.Count ?? holes));
        int possible = (int)Math.Min(holes, inStock);
        return Math.Min(_plane.MaxPieces ?? possible, possible);
    }

    /// <summary>The most pieces for which every set can be listed.</summary>
    private int MostPiecesListed(int allowed)
    {
        double setsOfThisCount = 1;
        double setsInAll = 1;
        for (int pieces = 0; pieces < allowed; pieces++)
        {
            int freeHoles = _angles.Length - pieces;
            setsOfThisCount *= (double)freeHoles / (pieces + 1) * _stock.Length;
            setsInAll += setsOfThisCount;
            if (setsInAll > MostListed)
            {
                return pieces;
            }
        }

        return allowed;
    }

    private int MostPiecesSearched(int listed)
    {
        int joined = 2 * listed;
        if (_plane.MaxPieces is not null)
        {
            return joined;
        }

        return Math.Min(joined, Math.Max(listed, UsualPieces));
    }

    /// <summary>
    /// Until what is left is well within the search's reach: the largest piece, in the free hole nearest to it.
    /// </summary>
    private PieceSet PlaceHeavyPieces(int most, int searched)
    {
        PieceSet placed = PieceSet.Empty;
        while (placed.Count < most)
        {
            WeightVector remainder = _target - placed.Total;
            int size = Enumerable.Range(0, _stock.Length).First(each => HasPieceLeft(placed, each));
            int hole = FreeHoleTowards(remainder);
            PieceSet next = Add(placed, hole, size);

            bool isWithinReach = remainder.Magnitude < WellWithinReach * searched * _stock[size].Mass;
            bool comesNoNearer = (_target - next.Total).Magnitude >= remainder.Magnitude;
            bool isTooHeavy = next.Total.Magnitude > _plane.MaxMass;
            if (isWithinReach || comesNoNearer || isTooHeavy)
            {
                break;
            }

            placed = next;
            _hasHeavyPiece[hole] = true;
        }

        return placed;
    }

    private int FreeHoleTowards(WeightVector weight)
    {
        double PartAlong(int hole) => (weight.Value * Complex.Conjugate(_directions[hole].Value)).Real;
        return Enumerable.Range(0, _angles.Length).Where(hole => !_hasHeavyPiece[hole]).MaxBy(PartAlong);
    }

    private Shortlist Search(PieceSet heavyPieces, int listed, int searched)
    {
        bool needsJoining = searched > listed;
        double sameWithin = SameTotalShare * _plane.Stock.Max(item => item.Mass);
        var shortlist = new Shortlist(_target, needsJoining ? MostJoined : MostListed, sameWithin, Trouble);

        List<PieceSet> smallSets = ListSets(listed);
        foreach (PieceSet set in smallSets)
        {
            Offer(shortlist, Join(heavyPieces, set));
        }

        if (needsJoining)
        {
            OfferJoinedSets(shortlist, heavyPieces, smallSets, listed, searched);
        }

        return shortlist;
    }

    /// <summary>Every set of up to so many pieces in the free holes, the smaller sets first.</summary>
    private List<PieceSet> ListSets(int mostPieces)
    {
        List<PieceSet> sets = [PieceSet.Empty];
        for (int i = 0; i < sets.Count && sets[i].Count < mostPieces; i++)
        {
            ListWithOneMorePiece(sets[i], sets);
        }

        return sets;
    }

    /// <summary>The new piece goes in a later hole than the others, so that no set is listed twice.</summary>
    private void ListWithOneMorePiece(PieceSet set, List<PieceSet> sets)
    {
        for (int hole = set.Hole + 1; hole < _angles.Length; hole++)
        {
            if (_hasHeavyPiece[hole])
            {
                continue;
            }

            for (int size = 0; size < _stock.Length; size++)
            {
                if (HasPieceLeft(set, size))
                {
                    sets.Add(Add(set, hole, size));
                }
            }
        }
    }

    /// <summary>A larger set is a tail of as many pieces as are listed, behind a head in earlier holes.</summary>
    private void OfferJoinedSets(
        Shortlist shortlist,
        PieceSet heavyPieces,
        List<PieceSet> smallSets,
        int listed,
        int searched
    )
    {
        var tails = new PointGrid([.. smallSets.Where(set => set.Count == listed)]);
        var heads = smallSets.Where(set => set.Count >= 1 && set.Count <= searched - listed);
        if (TryJoinAll(shortlist, heavyPieces, heads, tails))
        {
            return;
        }

        // Far beyond the stock's reach, nearly every tail is near enough to try, so try the best heads first.
        WeightVector remainder = _target - heavyPieces.Total;
        TryJoinAll(shortlist, heavyPieces, heads.OrderBy(head => (remainder - head.Total).SquaredMagnitude), tails);
        _wasCutShort = true;
    }

    /// <summary>False if there were too many pairs to try them all.</summary>
    private bool TryJoinAll(Shortlist shortlist, PieceSet heavyPieces, IEnumerable<PieceSet> heads, PointGrid tails)
    {
        List<PieceSet> nearTails = [];
        long steps = 0;
        foreach (PieceSet head in heads)
        {
            if (steps > MostSteps)
            {
                return false;
            }

            if (Join(heavyPieces, head) is not { } start)
            {
                continue;
            }

            nearTails.Clear();
            steps += tails.FindNear(_target - heavyPieces.Total - head.Total, shortlist.Radius, nearTails);
            steps += StepsToJoinATail * nearTails.Count;
            foreach (PieceSet tail in nearTails)
            {
                if (tail.FirstHole > head.Hole)
                {
                    Offer(shortlist, Join(start, tail));
                }
            }
        }

        return true;
    }

    private void Offer(Shortlist shortlist, PieceSet? set)
    {
        if (set is null || set.Total.Magnitude > _plane.MaxMass * RoundingAllowance)
        {
            return;
        }

        shortlist.Offer(set);
    }

    /// <summary>Null if the stock does not run to both.</summary>
    private PieceSet? Join(PieceSet first, PieceSet last)
    {
        if (first.Count == 0)
        {
            return last;
        }

        if (last.Rest is null)
        {
            return first;
        }

        PieceSet? allButOne = Join(first, last.Rest);
        if (allButOne is null || !HasPieceLeft(allButOne, last.Size))
        {
            return null;
        }

        return Add(allButOne, last.Hole, last.Size);
    }

    private bool HasPieceLeft(PieceSet set, int size) =>
        _stock[size].Count is not { } inStock || set.CountOf(size) < inStock;

    private PieceSet Add(PieceSet set, int hole, int size)
    {
        WeightVector piece = _stock[size].Mass * _directions[hole];
        return new PieceSet(set, hole, size, set.Total + piece, set.Count + 1);
    }

    /// <summary>First the pieces that are not on the rotor already, then the mass.</summary>
    private double Trouble(PieceSet set)
    {
        double trouble = 0;
        foreach (PieceSet piece in set.Pieces)
        {
            // Scaled so that all the masses together count for less than fitting one piece.
            double forMass = _stock[piece.Size].Mass / _stock[0].Mass / (set.Count + 1);
            double forFitting = IsOnRotor(piece) ? 0 : 1;
            trouble += forMass + forFitting;
        }

        return trouble;
    }

    private bool IsOnRotor(PieceSet piece)
    {
        double mass = _stock[piece.Size].Mass;
        double angle = _angles[piece.Hole];
        return Array.Exists(_onRotor, weight =>
            weight.Mass == mass && Angles.Between(weight.Angle, angle) < WeightChange.SamePlaceDegrees
        );
    }
}
