using System.Text.Json.Nodes;

namespace Balancer.Signals;

/// <summary>The views of each channel at one speed.</summary>
internal static class SteadyViews
{
    private const int TurnsShown = 8,
        StepsPerTurn = 120,
        OrdersShown = 10,
        PeaksNamed = 5,
        MostTurnsAveraged = 5000,
        MostSamplesShown = 100_000;

    /// <summary>The first turns, and the levels of the whole recording about its mean.</summary>
    public static View Waveform(Recording recording, ViewRequest request)
    {
        Turns? turns = Views.TurnsOf(recording, request);
        double[] marks = [.. turns?.Marks.Take(TurnsShown + 1) ?? []];
        Recording shown = turns is null
            ? recording.Slice(0, MostSamplesShown)
            : recording.Slice(recording.FirstAtOrAfter(marks[0]), recording.FirstAtOrAfter(marks[^1]));
        var levels = (
            from channel in recording.Channels
            let mean = channel.Values.Average()
            select (
                channel.Name,
                Mean: mean,
                Rms: Math.Sqrt(channel.Values.Average(value => Math.Pow(value - mean, 2))),
                Peak: channel.Values.Max(value => Math.Abs(value - mean)),
                Swing: channel.Values.Max() - channel.Values.Min()
            )
        ).ToArray();
        string unit = request.ShownUnit;
        return new View(
            [
                .. shown.Channels.Zip(levels, (channel, level) =>
                    new Chart(
                        Say($"Waveform of {channel.Name}"),
                        "ms",
                        unit,
                        [
                            new(
                                "",
                                [
                                    .. shown.Seconds.Zip(channel.Values, (time, value) =>
                                        (1000 * (time - shown.Seconds[0]), value - level.Mean)
                                    ),
                                ]
                            ),
                        ]
                    )
                    {
                        Marks = [.. marks.Select(mark => (1000 * (mark - shown.Seconds[0]), ""))],
                    }
                ),
            ],
            [
                .. levels.Select(level =>
                    Say(
                        $"{level.Name}: {Figure(level.Rms, unit)} RMS, {Figure(level.Peak, unit)} peak, {Figure(level.Swing, unit)} peak-to-peak."
                    )
                ),
            ]
        )
        {
            Figures =
            {
                ["levels"] = new JsonArray([
                    .. levels.Select(level => new JsonObject
                    {
                        ["name"] = level.Name,
                        ["rms"] = level.Rms,
                        ["peak"] = level.Peak,
                        ["peak_to_peak"] = level.Swing,
                    }),
                ]),
            },
        };
    }

    public static View Revolution(Recording recording, ViewRequest request)
    {
        Turns turns = Views.TurnsOf(recording, request)!;
        int count = Math.Min(turns.Count, MostTurnsAveraged);
        Chart Averaged(Signal channel)
        {
            double[] means =
            [
                .. Enumerable
                    .Range(0, StepsPerTurn + 1)
                    .Select(step =>
                        Enumerable
                            .Range(0, count)
                            .Average(turn =>
                                recording.ValueAt(
                                    channel.Values,
                                    double.Lerp(turns.Marks[turn], turns.Marks[turn + 1], (double)step / StepsPerTurn)
                                )
                            )
                    ),
            ];
            double middle = means.Take(StepsPerTurn).Average();
            return new Chart(
                Say($"Averaged revolution of {channel.Name}"),
                Say($"degrees past the key"),
                request.ShownUnit,
                [new("", [.. means.Select((mean, step) => (360.0 * step / StepsPerTurn, mean - middle))])]
            );
        }

        return new View(
            [.. recording.Channels.Select(Averaged)],
            [Say($"The mean of {count} turns at {turns.Rpm:0} rpm.")]
        )
        {
            Warnings = RecordingAnalysis.Analyse(recording, request.Edge).Warnings,
        };
    }

    /// <summary>In orders, and with a key, the signal is first sampled by shaft angle, so that a wandering speed does not smear it.</summary>
    public static View Spectra(Recording recording, ViewRequest request, bool inOrders)
    {
        Turns? turns = Views.TurnsOf(recording, request);
        double? shaft = (turns?.Rpm ?? request.Rpm) / 60;
        double top = request.TopHertz ?? (OrdersShown * shaft) ?? double.MaxValue,
            perHertz = inOrders ? 1 / shaft!.Value : 1;
        Recording even = inOrders && turns is not null ? ByAngle(recording, turns) : recording.Evened();
        var spectra = even
            .Channels.Select(channel => (channel.Name, Lines: Spectrum.OfEven(channel.Values, even.Step, top)))
            .ToArray();
        Phrase Place(double hertz) =>
            shaft is null ? Figure(hertz, "Hz") : Say($"{Figure(hertz, "Hz")} ({hertz / shaft:0.00}x)");

        return new View(
            [
                .. spectra.Select(each => new Chart(
                    Say($"Spectrum of {each.Name}"),
                    inOrders ? Say($"orders") : "Hz",
                    Say($"{request.ShownUnit} peak"),
                    [
                        new(
                            "",
                            [.. each.Lines.Hertz.Zip(each.Lines.Amplitudes, (hertz, size) => (hertz * perHertz, size))]
                        ),
                    ]
                )
                {
                    Marks = shaft is null
                        ? []
                        :
                        [
                            .. Enumerable
                                .Range(1, 3)
                                .Select(order => (order * shaft.Value * perHertz, Say($"{order}x"))),
                        ],
                }),
            ],
            [
                .. spectra.Select(each =>
                    Say(
                        $"{each.Name}, highest peaks: {Joined("; ", Peaks(each.Lines).Select(peak => Say($"{Figure(peak.Size, request.ShownUnit)} at {Place(peak.Hertz)}")))}."
                    )
                ),
            ]
        )
        {
            Figures =
            {
                ["peaks"] = new JsonArray([
                    .. spectra.SelectMany(each =>
                        Peaks(each.Lines)
                            .Select(peak => new JsonObject
                            {
                                ["name"] = each.Name,
                                ["hz"] = peak.Hertz,
                                ["order"] = peak.Hertz / shaft,
                                ["amplitude"] = peak.Size,
                            })
                    ),
                ]),
            },
        };
    }

    /// <summary>The least height is above the window's side lobes.</summary>
    private static IEnumerable<(double Hertz, double Size)> Peaks(Spectrum spectrum)
    {
        double[] sizes = spectrum.Amplitudes;
        double least = 0.04 * sizes.Max();
        return Enumerable
            .Range(1, sizes.Length - 2)
            .Where(i => sizes[i] > least && sizes[i] > sizes[i - 1] && sizes[i] >= sizes[i + 1])
            .OrderByDescending(i => sizes[i])
            .Take(PeaksNamed)
            .Select(i => (spectrum.Hertz[i], sizes[i]));
    }

    /// <summary>Even steps of angle, labelled with the times that they would have at the mean speed. The slowest turn sets the step, so nothing folds over.</summary>
    private static Recording ByAngle(Recording recording, Turns turns)
    {
        int steps = (int)
            Math.Ceiling(
                Math.Min(4 * 60 / turns.Rpm, turns.Marks.Zip(turns.Marks.Skip(1), (start, end) => end - start).Max())
                    / recording.Step
            );
        double[] times =
        [
            .. Enumerable
                .Range(0, turns.Count * steps)
                .Select(i =>
                    double.Lerp(turns.Marks[i / steps], turns.Marks[(i / steps) + 1], (double)(i % steps) / steps)
                ),
        ];
        return new Recording(
            [.. times.Select((_, i) => 60 / turns.Rpm * i / steps)],
            null,
            [
                .. recording.Channels.Select(channel =>
                    channel with
                    {
                        Values = [.. times.Select(time => recording.ValueAt(channel.Values, time))],
                    }
                ),
            ]
        );
    }
}
