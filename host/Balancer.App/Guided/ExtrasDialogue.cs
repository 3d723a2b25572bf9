using Balancer.Files;

namespace Balancer.App;

/// <summary>
/// The optional part of the set-up. Each answer is checked against the job so far, and Enter skips it.
/// </summary>
internal sealed class ExtrasDialogue(Terminal terminal, Job setUp)
{
    private readonly Prompts _prompts = new(terminal);
    private Job _job = setUp;

    public Job Ask()
    {
        terminal.Line(Say($"Enter skips a question. Put spaces between numbers."));
        for (int plane = 0; plane < _job.Planes.Count; plane++)
        {
            AskPlane(plane);
        }

        Offer(Say($"Balancing speeds in rpm, if there are several"), text =>
            _job with
            {
                Speeds = TypedText.Numbers(text),
            }
        );
        Offer(Say($"Balance grade to reach, such as 6.3 for a fan"), WithGrade);
        terminal.Line(
            Say(
                $"""
                The job file takes more: min-max, runout, point weights, index balancing and others. Stop with q, edit
                it, and resume.
                """
            )
        );
        return _job;
    }

    private static Plane WithBlocked(Plane plane, string text)
    {
        var holes = TypedText.Numbers(text).Select(hole => TypedText.Whole(Invariant($"{hole}"), 1, plane.Holes.Count));
        return plane with { Blocked = [.. holes] };
    }

    private static Plane WithStock(Plane plane, string text) => plane with { Stock = TypedText.Stock(text) };

    private static Plane WithMostMass(Plane plane, string text) =>
        plane with
        {
            MaxMass = TypedText.PositiveNumber(text),
        };

    private static Plane WithDrill(Plane plane, string text)
    {
        if (text.Split(' ', 2) is not [var diameter, var material])
        {
            throw new BadInputException(Say($"Type the diameter and the material, like 8 steel."));
        }

        var drill = new Drill(TypedText.PositiveNumber(diameter), Materials.Density(material));
        return plane with { Removes = true, Drill = drill };
    }

    private void AskPlane(int index)
    {
        void OfferForPlane(Phrase question, Func<Plane, string, Plane> change) =>
            Offer(question, text => WithPlane(index, change(_job.Planes[index], text)));

        string name = _job.Planes[index].Name;
        if (_job.Planes[index].Holes.Count > 0)
        {
            OfferForPlane(Say($"{name}: numbers of the holes that are blocked"), WithBlocked);
            OfferForPlane(Say($"{name}: masses at hand, like 5 10 20x2 for only two of 20"), WithStock);
        }

        if (_job.Planes[index].Stock.Count > 0)
        {
            int most = _prompts.Whole(
                Say($"{name}: the most pieces to fit"),
                JobSetUp.UsualMostPieces,
                1,
                JobRules.MostHoles
            );
            _job = WithPlane(index, _job.Planes[index] with { MaxPieces = most });
        }
        else
        {
            OfferForPlane(
                Say($"{name}: to drill material out instead, the bit in mm and the material, like 8 steel"),
                WithDrill
            );
        }

        OfferForPlane(Say($"{name}: the heaviest correction allowed"), WithMostMass);
    }

    private Job WithGrade(string text) => _job with { Rotor = _job.Rotor with { Grade = TypedText.Grade(text) } };

    private Job WithPlane(int index, Plane plane)
    {
        Plane[] planes = [.. _job.Planes];
        planes[index] = plane;
        return _job with { Planes = planes };
    }

    private void Offer(Phrase question, Func<string, Job> change)
    {
        Job Checked(string text)
        {
            Job changed = text.Length == 0 ? _job : change(text);
            JobRules.Check(changed);
            return changed;
        }

        _job = _prompts.Ask(question, usual: "", Checked);
    }
}
