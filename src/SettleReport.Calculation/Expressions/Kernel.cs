using System.Reflection.Emit;

namespace SettleReport.Calculation;

/// <summary>A compiled expression. Its arguments are in SI, in the order given to <see cref="KernelCompiler.Compile"/>.</summary>
internal delegate double Kernel(
    double a = 0,
    double b = 0,
    double c = 0,
    double d = 0,
    double e = 0,
    double f = 0,
    double g = 0,
    double h = 0
);

/// <summary>Compiles the expressions that the sheet prints to machine code, for grids and curves.</summary>
internal static class KernelCompiler
{
    private const int Parameters = 8;

    public static Kernel Compile(Expr expression, IReadOnlyList<Symbol> order)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order.Count, Parameters);

        // A delegate closed over a first argument is called without a shuffle of the others.
        var method = new DynamicMethod(
            "kernel",
            typeof(double),
            [typeof(object), .. Enumerable.Repeat(typeof(double), Parameters)],
            typeof(Kernel).Module
        );
        var code = method.GetILGenerator();
        Emit(expression);
        code.Emit(OpCodes.Ret);
        return method.CreateDelegate<Kernel>(expression);

        void Emit(Expr node)
        {
            switch (node)
            {
                case Symbol symbol:
                    int place = order.ToList().FindIndex(parameter => parameter.Name == symbol.Name);
                    code.Emit(
                        OpCodes.Ldarg,
                        place >= 0 ? (short)(place + 1) : throw new ArgumentException($"No argument is named {symbol.Name}.", nameof(order))
                    );
                    break;
                case Number or Value:
                    code.Emit(OpCodes.Ldc_R8, node.Evaluate(_ => double.NaN));
                    break;
                case Operation { Sign: '^', Right: Number { Value: 2 or 3 or 1.5 or 2.5 } power } operation:
                    Emit(operation.Left);
                    EmitSmallPower(code, power.Value);
                    break;
                case Operation { Sign: '^', Right: Negation { Operand: Number power } } operation:
                    Emit(1 / Functions.Pow(operation.Left, power));
                    break;
                default:
                    foreach (var part in node.Parts)
                    {
                        Emit(part);
                    }

                    EmitOperator(code, node);
                    break;
            }
        }
    }

    // Math.Pow costs as much as the rest of a stress formula.
    private static void EmitSmallPower(ILGenerator code, double power)
    {
        var number = code.DeclareLocal(typeof(double));
        code.Emit(OpCodes.Stloc, number);
        code.Emit(OpCodes.Ldloc, number);
        for (double left = power - 1; left > 0; left--)
        {
            code.Emit(OpCodes.Ldloc, number);
            if (left < 1)
            {
                code.Emit(OpCodes.Call, ((Func<double, double>)Math.Sqrt).Method);
            }

            code.Emit(OpCodes.Mul);
        }
    }

    private static void EmitOperator(ILGenerator code, Expr node)
    {
        switch (node)
        {
            case Call call:
                code.Emit(OpCodes.Call, call.Function.OfOne?.Method ?? call.Function.OfTwo!.Method);
                break;
            case Operation { Sign: '^' }:
                code.Emit(OpCodes.Call, ((Func<double, double, double>)Math.Pow).Method);
                break;
            case Operation operation:
                code.Emit(
                    operation.Sign switch
                    {
                        '+' => OpCodes.Add,
                        '-' => OpCodes.Sub,
                        '*' => OpCodes.Mul,
                        _ => OpCodes.Div,
                    }
                );
                break;
            default:
                code.Emit(OpCodes.Neg);
                break;
        }
    }
}
