using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Balancer.Instrument.Tests;

/// <summary>IL has one division for integers and for floating point, so telling them apart means following the stack.</summary>
internal static class FloatDivisions
{
    private static readonly Code[] Arithmetic = [Code.Add, Code.Sub, Code.Mul, Code.Div, Code.Rem, Code.Neg, Code.Dup];

    public static bool AnyIn(MethodDefinition method)
    {
        // True for each value on the stack that is floating point. The compiler's IL can be followed in one pass.
        List<bool> stack = [];
        var atTargets = method
            .Body.ExceptionHandlers.Where(handler => handler.CatchType is not null)
            .ToDictionary(handler => handler.HandlerStart, _ => new List<bool> { false });
        foreach (Instruction instruction in method.Body.Instructions)
        {
            stack = atTargets.GetValueOrDefault(instruction) is { } arriving ? [.. arriving] : stack;
            int taken = Math.Min(stack.Count, Pops(instruction, stack.Count));
            bool tookFloat = taken > 0 && stack[^1];
            if (instruction.OpCode.Code is Code.Div or Code.Rem && tookFloat)
            {
                return true;
            }

            stack.RemoveRange(stack.Count - taken, taken);
            stack.AddRange(
                Enumerable.Repeat(
                    Arithmetic.Contains(instruction.OpCode.Code) ? tookFloat : GivesFloat(method, instruction),
                    Pushes(instruction)
                )
            );
            foreach (
                Instruction target in instruction.Operand as Instruction[]
                    ?? (instruction.Operand is Instruction one ? [one] : [])
            )
            {
                atTargets[target] = [.. stack];
            }

            stack = instruction.OpCode.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw
                ? []
                : stack;
        }

        return false;
    }

    /// <summary>Cecil names each behaviour by its operands, as in Popref_popi.</summary>
    private static int Pops(Instruction instruction, int depth) =>
        instruction.OpCode.StackBehaviourPop switch
        {
            StackBehaviour.Pop0 => 0,
            StackBehaviour.Varpop when instruction.Operand is MethodReference called => called.Parameters.Count
                + (called.HasThis && instruction.OpCode.Code != Code.Newobj ? 1 : 0),
            StackBehaviour.Varpop or StackBehaviour.PopAll => depth,
            var behaviour => behaviour.ToString().Split('_').Length,
        };

    private static int Pushes(Instruction instruction) =>
        instruction.OpCode.StackBehaviourPush switch
        {
            StackBehaviour.Push0 => 0,
            StackBehaviour.Push1_push1 => 2,
            StackBehaviour.Varpush => ((MethodReference)instruction.Operand).ReturnType.MetadataType
            == MetadataType.Void
                ? 0
                : 1,
            _ => 1,
        };

    private static bool GivesFloat(MethodDefinition method, Instruction instruction)
    {
        Code code = instruction.OpCode.Code;
        TypeReference type = code switch
        {
            >= Code.Ldloc_0 and <= Code.Ldloc_3 => method.Body.Variables[code - Code.Ldloc_0].VariableType,
            >= Code.Ldarg_0 and <= Code.Ldarg_3 => method
                .Parameters.ElementAtOrDefault(code - Code.Ldarg_0 - (method.HasThis ? 1 : 0))
                ?.ParameterType,
            _ => instruction.Operand switch
            {
                VariableDefinition local => local.VariableType,
                ParameterDefinition parameter => parameter.ParameterType,
                FieldReference field => field.FieldType,
                MethodReference called => called.ReturnType,
                _ => null,
            },
        };
        return instruction.OpCode.StackBehaviourPush is StackBehaviour.Pushr4 or StackBehaviour.Pushr8
            || type?.MetadataType is MetadataType.Single or MetadataType.Double;
    }
}
