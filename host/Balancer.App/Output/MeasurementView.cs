using System.Text.Json.Nodes;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>A measurement as text and as JSON, for <c>analyze</c> and <c>measure</c> alike.</summary>
internal static class MeasurementView
{
    private static readonly VibrationUnit Velocity = VibrationUnit.Parse(Units.MmPerSecondRms);

    public static void Print(Terminal terminal, Measurement measurement, bool json, string? fileUnit = null)
    {
        if (json)
        {
            terminal.Json(
                ToJson(measurement).With("unit", fileUnit is null ? null : $"{fileUnit} peak"),
                measurement.Warnings
            );
            return;
        }

        Phrase unit = measurement.InG ? "g" : fileUnit ?? Say($"the file's units");
        Phrase speed = measurement.SawTheShaft
            ? Say($"{measurement.Rpm:0.0} rpm, {measurement.Revolutions} revolutions")
            : Say($"Nothing stands out near that speed");
        terminal.Line(Say($"{speed}. Amplitudes are zero-to-peak in {unit}."));
        terminal.Line(
            measurement.Channels[0].First.Phase is null
                ? Say($"With no key there is no phase.")
                : Say($"Phases are lags behind the key; ± is the 95 % radius.")
        );
        foreach (ChannelMeasurement channel in measurement.Channels)
        {
            terminal.Line();
            terminal.Line(Say($"{channel.Name}: overall {Figure(channel.Rms)} rms"));
            terminal.Table(
                channel.Orders.Select(
                    (order, i) =>
                        new Phrase[]
                        {
                            Say($"{i + 1}x"),
                            Figure(order.Amplitude),
                            order.Phase is { } phase ? Say($"at {Degrees(phase)}") : "",
                            $"± {Figure(order.Radius95 ?? 0)}",
                            measurement.InG
                                ? $"= {Figure(Velocity.FromG(order, (i + 1) * measurement.Rpm).Amplitude, Units.MmPerSecondRms)}"
                                : "",
                        }
                )
            );
        }

        terminal.Warnings(measurement.Warnings);
    }

    /// <summary>In the shape of one reading, with all the readings under <c>sweep</c>. The speed is the mean, and the channels are those at the highest.</summary>
    public static JsonObject ToJson(Sweep sweep)
    {
        JsonObject Point(SweepPoint point) =>
            ToJson(new Measurement(point.Rpm, point.Revolutions, sweep.InG, point.Channels, []));

        int turns = sweep.Points.Sum(point => point.Revolutions);
        return Point(sweep.Points.MaxBy(point => point.Rpm)!)
            .With("rpm", turns / sweep.Points.Sum(point => point.Revolutions / point.Rpm))
            .With("revolutions", turns)
            .With("sweep", sweep.Points.ToJson(point => Point(point).With("seconds", point.Seconds)));
    }

    public static string UnitOf(bool inG) => inG ? "g peak" : "peak, in the file's units";

    /// <summary>Redraws one line on a terminal, and writes a line a burst to a pipe.</summary>
    public static Action<MeasureProgress> Progress(Terminal terminal)
    {
        int noted = 1;
        return progress =>
        {
            Phrase soFar = progress.SoFar is { } measurement ? Settling(measurement) : "";
            terminal.Status(
                Say(
                    $"Measuring, burst {progress.Burst} [{new string('#', Math.Min(10, progress.Percent / 10)), -10}] {soFar}"
                )
            );
            if (!terminal.CanRedraw && progress.Burst > noted)
            {
                noted = progress.Burst;
                terminal.Note(Say($"Measuring, burst {progress.Burst}. {soFar}"));
            }
        };
    }

    private static Phrase Settling(Measurement measurement)
    {
        double largest = measurement.Channels.Max(channel => channel.First.Amplitude);
        double radius = measurement.Channels.Max(channel => channel.First.Radius95 ?? 0);
        return radius < largest
            ? Say($"So far {measurement.Rpm:0} rpm, 1x within {100 * radius / largest:0.#} %")
            : Say($"So far {measurement.Rpm:0} rpm, 1x in the noise");
    }

    private static JsonObject ToJson(Measurement measurement) =>
        new()
        {
            ["rpm"] = measurement.Rpm,
            ["revolutions"] = measurement.Revolutions,
            ["unit"] = UnitOf(measurement.InG),
            ["channels"] = measurement.Channels.ToJson(channel =>
                new JsonObject
                {
                    ["name"] = channel.Name,
                    ["rms"] = channel.Rms,
                    ["orders"] = channel.Orders.Index().ToJson(each => ToJson(measurement, each.Index + 1, each.Item)),
                }
                    .With("scatter", channel.Scatter)
                    .With(
                        "revolution",
                        channel.Revolution.Count == 0 ? null : channel.Revolution.ToJson(point => point)
                    )
            ),
        };

    private static JsonObject ToJson(Measurement measurement, int order, Reading reading) =>
        new JsonObject
        {
            ["order"] = order,
            ["amplitude"] = reading.Amplitude,
            ["phase"] = reading.Phase,
            ["radius95"] = reading.Radius95,
        }.With("mm_s_rms", measurement.InG ? Velocity.FromG(reading, order * measurement.Rpm).Amplitude : null);
}
