namespace Balancer.Bench;

/// <summary>A machine, the instrument on it, and an operator's hands.</summary>
public sealed class VirtualBench
{
    /// <summary>An uncalibrated chip's gain is off by up to this share.</summary>
    private const double WorstGainError = 0.05;

    /// <summary>The machine starts out running, with no weights on it.</summary>
    public VirtualBench(
        string rigName,
        int seed,
        Conditions? conditions = null,
        Func<string, Rotors.ShaftModel>? readModel = null
    )
    {
        Machine = new Machine(RigCatalogue.Build(rigName, seed, readModel), conditions ?? new Conditions(), seed);
        var vices = new BoardVices
        {
            GainError = WorstGainError * ((2 * RandomDraws.For(seed, purpose: 5).NextDouble()) - 1),
        };
        Instrument = VirtualInstrument.On($"bench:{rigName}", Machine, vices, seed);
        Machine.Start();
        Name = Invariant($"{(rigName.Length > 0 ? rigName : RigCatalogue.Usual)}:{seed}");
    }

    /// <summary>Its rig and seed, from which <see cref="Named"/> makes it again.</summary>
    public string Name { get; }

    public Machine Machine { get; }

    public VirtualInstrument Instrument { get; }

    public static VirtualBench Named(string name, Func<string, Rotors.ShaftModel>? readModel = null) =>
        name.LastIndexOf(':') is > 0 and var colon
        && int.TryParse(name.AsSpan(colon + 1), System.Globalization.CultureInfo.InvariantCulture, out int seed)
            ? new VirtualBench(name[..colon], seed, null, readModel)
            : throw new BadInputException(Say($"bench must be a rig and a seed, like \"rotor:7\"."), "bench");

    /// <summary>Refuses a job whose planes or unit of mass the rig cannot take.</summary>
    public void CheckSuits(Job job)
    {
        int planes = Machine.Rig.Description.Planes.Count;
        JobRules.Require(
            job.Planes.Count <= planes,
            "plane",
            $"The job has {job.Planes.Count} planes, but this rig has {planes}."
        );
        JobRules.Require(!job.IsIndexed, "arbor_index", $"The bench's rigs have no arbor to turn the rotor on.");
        JobRules.Require(
            MassUnits.Grams(job.MassUnit) is not null,
            "mass_unit",
            $"The bench cannot weigh out {Quoted(job.MassUnit ?? "")}. Use g, mg, kg, oz or lb."
        );
    }

    /// <summary>Stops the machine, fits what the job says is on the rotor, and starts it again.</summary>
    public void Prepare(Job job, double? rpm)
    {
        CheckSuits(job);
        Machine.Stop();
        Fit(job, job.OnRotor);
        Machine.Start(rpm);
    }

    /// <summary>Leaves just these weights on, in the job's unit and counted as the job counts.</summary>
    public void Fit(Job job, IEnumerable<Weight> weights) =>
        Machine.Fit([
            .. weights.Select(weight =>
            {
                int plane = job.Planes.Index().First(each => each.Item.Name == weight.Plane).Index;
                return default(Conventions).ToWeight(
                    Machine.Rig.Description.Planes[plane].Name,
                    GramsOnRig(job, plane) * job.Totals([weight])[plane]
                );
            }),
        ]);

    /// <summary>What is on the rig, as the job would put it.</summary>
    public IReadOnlyList<Weight> Weights(Job job) =>
        [
            .. from plane in Enumerable.Range(0, job.Planes.Count)
            from weight in Machine.Weights
            where weight.Plane == Machine.Rig.Description.Planes[plane].Name
            select AsInJob(job, plane, default(Conventions).ToVector(weight)),
        ];

    /// <summary>A vector in grams on one of the rig's planes, as the job would put it.</summary>
    public Weight AsInJob(Job job, int plane, WeightVector grams) =>
        job.Conventions.ToWeight(job.Planes[plane].Name, grams / GramsOnRig(job, plane));

    private double GramsOnRig(Job job, int plane) =>
        MassUnits.Grams(job.MassUnit)!.Value
        * ((job.Planes[plane].RadiusMm / Machine.Rig.Description.Planes[plane].RadiusMm) ?? 1);
}
