// Written by `npm run tables -- exponential-integral`.

/** Inside this radius the Taylor series are used. */
export const SERIES_RADIUS: f64 = 2;

/** The Taylor series of Shi(z)/z in z². */
export const SHI_SERIES: usize = memory.data<f64>([
  1, 0.05555555555555555, 0.0016666666666666668, 0.00002834467120181406, 3.0619243582206544e-7,
  2.27746439867652e-9, 1.2353110643708935e-11, 5.0981091545465446e-14, 1.6537983849091297e-16,
  4.326650129802279e-19, 9.32044812542441e-22,
], 16);
export const SHI_SERIES_COUNT: i32 = 11;

/** The Taylor series of (Chi z − γ − log z)/z² in z². */
export const CHI_SERIES: usize = memory.data<f64>([
  0.25, 0.010416666666666666, 0.0002314814814814815, 0.0000031001984126984127, 2.755731922398589e-8,
  1.7397297489890083e-10, 8.193389712664089e-13, 2.9871733327421158e-15, 8.677337204770125e-18,
  2.0551588116560825e-20, 4.0439960874775335e-23,
], 16);
export const CHI_SERIES_COUNT: i32 = 11;
