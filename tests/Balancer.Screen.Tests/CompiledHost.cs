using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Balancer.Screen.Tests;

/// <summary>The compiled code of all that can speak on the screen.</summary>
internal static class CompiledHost
{
    private static readonly string[] Projects =
    [
        "Primitives",
        "Core",
        "Signals",
        "Rotors",
        "Files",
        "Instrument",
        "Bench",
        "Workflow",
        "Web",
    ];

    /// <summary>Each method's instructions, with the name of the outermost type that holds it.</summary>
    public static IEnumerable<(string Type, IList<Instruction> Instructions)> Methods()
    {
        foreach (string project in Projects)
        {
            using var module = ModuleDefinition.ReadModule(
                Path.Combine(AppContext.BaseDirectory, $"Balancer.{project}.dll")
            );
            foreach (
                MethodDefinition method in module
                    .GetTypes()
                    .Where(CanReachTheScreen)
                    .SelectMany(type => type.Methods)
                    .Where(method => method.HasBody)
            )
            {
                yield return (Outermost(method.DeclaringType).Name, method.Body.Instructions);
            }
        }
    }

    /// <summary>The formats of a method's FormattableStrings, but for those that go straight to Invariant.</summary>
    public static IEnumerable<string> FormatsForPeople(IList<Instruction> instructions)
    {
        // The compiler loads the format, makes the array of its values, which may hold other formats, and calls Create.
        Stack<string> begun = [];
        foreach (Instruction instruction in instructions)
        {
            if (instruction.OpCode == OpCodes.Ldstr && MakesValues(instruction.Next))
            {
                begun.Push((string)instruction.Operand);
            }
            else if (
                instruction.Operand is MethodReference
                {
                    Name: "Create",
                    DeclaringType.Name: "FormattableStringFactory"
                }
            )
            {
                string format = begun.Pop();
                if (instruction.Next.Operand is not MethodReference { Name: "Invariant" })
                {
                    yield return format.ReplaceLineEndings(" ");
                }
            }
        }
    }

    private static bool CanReachTheScreen(TypeDefinition type) =>
        !Outermost(type)
            .CustomAttributes.Any(attribute => attribute.AttributeType.Name == nameof(EnglishOnlyAttribute));

    private static bool MakesValues(Instruction next)
    {
        bool makesNone =
            next.Operand is GenericInstanceMethod { Name: "Empty" } empty && empty.GenericArguments[0].Name == "Object";
        bool makesSome =
            next.Next is { Operand: TypeReference { Name: "Object" } } array && array.OpCode == OpCodes.Newarr;
        return makesNone || makesSome;
    }

    private static TypeDefinition Outermost(TypeDefinition type) =>
        type.DeclaringType is null ? type : Outermost(type.DeclaringType);
}
