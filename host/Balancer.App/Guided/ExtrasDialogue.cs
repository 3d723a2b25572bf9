using Balancer.Files;

namespace Balancer.App;

/// <summary>The optional part of the set-up. Each answer is checked against the job so far, and Enter skips it.</summary>
internal sealed class ExtrasDialogue(Terminal terminal, Prompts prompts)
{
    public Job Ask(Job job)
    {
        terminal.Line(Say($"Enter skips a question. Put spaces between numbers."));
        for (int plane = 0; plane < job.Planes.Count; plane++)
        {
            job = AskPlane(job, plane);
        }

        job = Optional(job, Say($"Balancing speeds in rpm, if there are several"), text =>
            job with
            {
                Speeds = TypedText.Numbers(text),
            }
        );
        job = Optional(job, Say($"Balance grade to reach, such as 6.3 for a fan"), text =>
            job with
            {
                Rotor = job.Rotor with { Grade = TypedText.Grade(text) },
            }
        );
        terminal.Line(
            Say(
                $"The job file takes more: min-max, runout, point weights, index balancing and others. Stop with q, edit it, and resume."
            )
        );
        return job;
    }

    private Job AskPlane(Job job, int index)
    {
        Job With(Func<Plane, Plane> change) =>
            job with
            {
                Planes = [.. job.Planes.Select((plane, i) => i == index ? change(plane) : plane)],
            };

        string name = job.Planes[index].Name;
        if (job.Planes[index].Holes.Count is > 0 and var holes)
        {
            job = Optional(job, Say($"{name}: numbers of the holes that are blocked"), text =>
                With(plane =>
                    plane with
                    {
                        Blocked =
                        [
                            .. TypedText.Numbers(text).Select(hole => TypedText.Whole(Invariant($"{hole}"), 1, holes)),
                        ],
                    }
                )
            );
            job = Optional(job, Say($"{name}: masses at hand, like 5 10 20x2 for only two of 20"), text =>
                With(plane => plane with { Stock = TypedText.Stock(text) })
            );
        }

        job =
            job.Planes[index].Stock.Count > 0
                ? prompts.Ask(Say($"{name}: the most pieces to fit"), "3", text =>
                    With(plane => plane with { MaxPieces = TypedText.Whole(text, 1, JobRules.MostHoles) })
                )
                : Optional(
                    job,
                    Say($"{name}: to drill material out instead, the bit in mm and the material, like 8 steel"),
                    text =>
                        With(plane =>
                            text.Split(' ', 2) is [var bit, var material]
                                ? plane with
                                {
                                    Removes = true,
                                    Drill = new Drill(TypedText.PositiveNumber(bit), Materials.Density(material)),
                                }
                                : throw new BadInputException(Say($"Type the diameter and the material, like 8 steel."))
                        )
                );
        return Optional(job, Say($"{name}: the heaviest correction allowed"), text =>
            With(plane => plane with { MaxMass = TypedText.PositiveNumber(text) })
        );
    }

    private Job Optional(Job job, Phrase question, Func<string, Job> change) => prompts.Ask(question, "", text =>
        {
            Job changed = text.Length == 0 ? job : change(text);
            JobRules.Check(changed);
            return changed;
        });
}
