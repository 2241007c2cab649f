namespace OspfTe.Resilience;

/// <summary>
/// The record of a sweep, which tells how much outage each connector causes. Reading it from the last step to the first
/// gives each case its chance of ending with the ends apart. A perfect connector would always be in its first state,
/// which joins the most points. Its gain is therefore what its other states add to that chance, summed over all cases.
/// </summary>
internal sealed class SweepDiagram
{
    private readonly List<Layer> _layers = [];

    public Layer AddLayer(SweepStep step, int cases)
    {
        var layer = new Layer(step, cases);
        _layers.Add(layer);
        return layer;
    }

    /// <summary>For each connector ID, the outage that would go if that connector never failed.</summary>
    public double[] Gains(int idCount)
    {
        var gains = new double[idCount];
        double[] apartLater = [];
        for (var i = _layers.Count - 1; i >= 0; i--)
        {
            gains[_layers[i].Id] = _layers[i].Gain(apartLater);
            apartLater = _layers[i].ChancesOfEndingApart(apartLater);
        }

        return gains;
    }

    /// <summary>The cases of one step. A case that was dropped keeps the chance 0, and counts as joined.</summary>
    internal sealed class Layer(SweepStep step, int cases)
    {
        private readonly double[] _chances = new double[cases];
        private readonly int[] _successors = new int[cases * step.States.Length];

        public int Id => step.Id;

        public void Record(int number, double chance, int state, int successor)
        {
            _chances[number] = chance;
            _successors[(number * step.States.Length) + state] = successor;
        }

        public double Gain(double[] apartLater)
        {
            var gain = 0.0;
            for (var number = 0; number < cases; number++)
            {
                var whenWhole = ApartAfter(number, 0, apartLater);
                for (var state = 1; state < step.States.Length; state++)
                {
                    var added = Math.Max(0, ApartAfter(number, state, apartLater) - whenWhole);
                    gain += _chances[number] * step.States[state].Chance * added;
                }
            }

            return gain;
        }

        public double[] ChancesOfEndingApart(double[] apartLater)
        {
            var apart = new double[cases];
            for (var number = 0; number < cases; number++)
            {
                for (var state = 0; state < step.States.Length; state++)
                {
                    apart[number] += step.States[state].Chance * ApartAfter(number, state, apartLater);
                }
            }

            return apart;
        }

        private double ApartAfter(int number, int state, double[] apartLater)
        {
            var successor = _successors[(number * step.States.Length) + state];
            if (_chances[number] == 0 || successor == FrontierSweep.Joined)
            {
                return 0;
            }

            return successor == FrontierSweep.Apart ? 1 : apartLater[successor];
        }
    }
}
