namespace OspfTe.Resilience;

/// <summary>The standard normal distribution. A small chance keeps its digits.</summary>
internal static class Normal
{
    // The series loses digits further out, and the continued fraction is slow further in.
    private const double TailStart = 3;

    public static double Density(double x) => Math.Exp(-x * x / 2) / Math.Sqrt(2 * Math.PI);

    /// <summary>The chance of a value above <paramref name="x"/>.</summary>
    public static double Above(double x)
    {
        if (x < 0)
        {
            return 1 - Above(-x);
        }

        return x < TailStart ? 0.5 - (Density(x) * Series(x)) : Density(x) / ContinuedFraction(x);
    }

    /// <summary>The value that is exceeded with this chance.</summary>
    public static double ExceededWith(double chance)
    {
        const int Halvings = 60;
        var low = -40.0;
        var high = 40.0;
        for (var i = 0; i < Halvings; i++)
        {
            var middle = (low + high) / 2;
            if (Above(middle) > chance)
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return low;
    }

    // Abramowitz and Stegun, 26.2.11.
    private static double Series(double x)
    {
        var sum = 0.0;
        var term = x;
        for (var odd = 3; sum + term > sum; odd += 2)
        {
            sum += term;
            term *= x * x / odd;
        }

        return sum;
    }

    // Abramowitz and Stegun, 26.2.14.
    private static double ContinuedFraction(double x)
    {
        const int Depth = 50;
        var denominator = x;
        for (var n = Depth; n > 0; n--)
        {
            denominator = x + (n / denominator);
        }

        return denominator;
    }
}
