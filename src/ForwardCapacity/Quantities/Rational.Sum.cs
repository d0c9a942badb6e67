namespace ForwardCapacity;

public readonly partial struct Rational
{
    /// <summary>
    /// Adds over a common denominator and reduces once, since reducing is most of an addition's
    /// work and a market's figures share a few denominators.
    /// </summary>
    internal struct RunningTotal()
    {
        private long _top;
        private long _bottom = 1;
        private Rational _rest;

        public readonly Rational Value =>
            _bottom == 1 ? _rest + new Rational(_top) : _rest + Reduced(_top, _bottom);

        public void Add(Rational term)
        {
            if (term.Sign != 0 && !TryAddUnreduced(term))
            {
                _rest += term;
            }
        }

        /// <summary>False, with nothing changed, if the sum would not fit in two longs.</summary>
        private bool TryAddUnreduced(Rational term)
        {
            if (term.IsLarge)
            {
                return false;
            }

            var below = term.SmallDenominator;
            var widening = _bottom % below == 0 ? 1 : below / Gcd(_bottom, below);
            if (
                TryMultiply(_bottom, widening, out var common)
                && TryMultiply(_top, widening, out var left)
                && TryMultiply(term._numerator, common / below, out var right)
                && TryAdd(left, right, out var sum)
            )
            {
                (_top, _bottom) = (sum, common);
                return true;
            }

            return false;
        }
    }
}
