using System.Text.Json.Nodes;
using Balancer.Instrument;
using Balancer.Signals;

namespace Balancer.App;

/// <summary>A reading at standstill, as text and as JSON.</summary>
internal static class StandstillView
{
    public static void Print(Terminal terminal, Standstill standstill, bool json, string unit = Units.MmPerSecondRms)
    {
        if (json)
        {
            terminal.Json(
                new JsonObject
                {
                    ["unit"] = MeasurementView.UnitOf(standstill.InG),
                    ["channels"] = standstill.Channels.ToJson(ToJson),
                },
                standstill.Warnings
            );
            return;
        }

        Phrase Show(Tone tone)
        {
            Phrase size = standstill.InG
                ? Figure(VibrationUnit.Parse(unit).FromG(new Reading(tone.Amplitude), 60 * tone.Hertz).Amplitude, unit)
                : Figure(tone.Amplitude);
            return tone.StandsOut ? Say($"{size} at {tone.Hertz:0.0} Hz") : Say($"none above the noise");
        }

        terminal.Line(Say($"At standstill. None of this comes from the rotor, and no weight will remove it."));
        terminal.Table([
            [Say($"channel"), Say($"mains hum"), Say($"strongest other tone")],
            .. standstill.Channels.Select(channel =>
                new Phrase[] { channel.Name, Show(channel.Mains), Show(channel.Strongest) }
            ),
        ]);
        terminal.Warnings(standstill.Warnings);
    }

    private static JsonObject ToJson(ChannelBackground channel) =>
        new()
        {
            ["name"] = channel.Name,
            ["rms"] = channel.Rms,
            ["mains"] = ToJson(channel.Mains),
            ["strongest"] = ToJson(channel.Strongest),
        };

    private static JsonObject? ToJson(Tone tone) =>
        tone.StandsOut ? new() { ["hz"] = tone.Hertz, ["amplitude"] = tone.Amplitude } : null;
}
