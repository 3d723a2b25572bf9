using Balancer.Bench;

namespace Balancer.Web;

/// <summary>The ways in which a job comes to be.</summary>
internal sealed class StartActions(Workshop shop)
{
    public Reply SetUp(PageRequest visit)
    {
        Job job = SetUpPage.Read(visit, shop.NextSeed());
        return Begin(visit.Has("file") ? visit["file"] : job.Name!, job);
    }

    public Reply OnBench(PageRequest visit)
    {
        var bench = new VirtualBench(visit["rig"] == "rotor" ? "rotor" : "disc", shop.NextSeed());
        Job job = Virtual(bench) with { Keyphasor = visit["rig"] != "no-key" };
        return Begin(
            job.Name!,
            job with
            {
                Planes = [.. job.Planes.Select(plane => plane with { Turns = Turning.Clockwise })],
            }
        );
    }

    public Reply Upload(PageRequest visit)
    {
        byte[] contents = visit.Uploaded(Screen.MostUploadBytes, out string name);
        return Reply.GoTo(PageRequest.Link(shop.Folder.Import(name, contents)));
    }

    public Reply Search(PageRequest visit)
    {
        Task.WaitAny(shop.Search());
        return Reply.GoTo(Routes.Local(visit["back"]));
    }

    /// <summary>On the bench, the same machine comes back with another unbalance.</summary>
    public Reply FromCoefficients(PageRequest visit)
    {
        Job job = shop.Open(visit).File.Locating(StoredCoefficients.NewJob);
        return Begin(
            visit.JobName,
            job.Bench is { } old
                ? job with
                {
                    Bench = Invariant($"{old[..old.LastIndexOf(':')]}:{shop.NextSeed()}"),
                }
                : job
        );
    }

    /// <summary>A rig's own set-up, in the reader's language.</summary>
    public static Job Virtual(VirtualBench bench)
    {
        Job rig = bench.Machine.Rig.Description;
        bool isDisc = rig.Planes.Count == 1;
        string[] planes = isDisc ? [Say($"disc").Shown()] : [Say($"left").Shown(), Say($"right").Shown()];
        return rig with
        {
            Name = isDisc ? Say($"Virtual disc").Shown() : Say($"Virtual rotor").Shown(),
            Points = isDisc ? [Say($"bearing").Shown()] : [Say($"drive end").Shown(), Say($"free end").Shown()],
            Planes = [.. rig.Planes.Zip(planes, (plane, name) => plane with { Name = name })],
            Rotor = rig.Rotor with { Grade = 2.5 },
            Bench = bench.Name,
        };
    }

    private Reply Begin(string name, Job job) => Reply.GoTo(PageRequest.Link(shop.Folder.Create(name, job)));
}
