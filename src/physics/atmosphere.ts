/** The ICAO standard atmosphere up to 20 km, by pressure altitude. */
import { GRAVITY_MPS2, M_PER_FT, MPS_PER_KT } from './units.js';

export const SEA_LEVEL_TEMPERATURE_K = 288.15;
export const TROPOPAUSE_FT = 11000 / M_PER_FT;
const GAS_CONSTANT = 287.05287;
const LAPSE_K_PER_FT = 0.0065 * M_PER_FT;
const TROPOPAUSE_TEMPERATURE_K = SEA_LEVEL_TEMPERATURE_K - LAPSE_K_PER_FT * TROPOPAUSE_FT;
const PRESSURE_EXPONENT = GRAVITY_MPS2 / (0.0065 * GAS_CONSTANT);
const TROPOPAUSE_PRESSURE_RATIO = (TROPOPAUSE_TEMPERATURE_K / SEA_LEVEL_TEMPERATURE_K) ** PRESSURE_EXPONENT;
const STRATOSPHERE_SCALE_FT = (GAS_CONSTANT * TROPOPAUSE_TEMPERATURE_K) / GRAVITY_MPS2 / M_PER_FT;

export function standardTemperatureK(altitudeFt: number): number {
  return altitudeFt < TROPOPAUSE_FT ? SEA_LEVEL_TEMPERATURE_K - LAPSE_K_PER_FT * altitudeFt : TROPOPAUSE_TEMPERATURE_K;
}

/** Static pressure over sea-level standard pressure (δ). */
export function pressureRatio(altitudeFt: number): number {
  return altitudeFt < TROPOPAUSE_FT
    ? Math.exp(PRESSURE_EXPONENT * Math.log(standardTemperatureK(altitudeFt) / SEA_LEVEL_TEMPERATURE_K))
    : TROPOPAUSE_PRESSURE_RATIO * Math.exp((TROPOPAUSE_FT - altitudeFt) / STRATOSPHERE_SCALE_FT);
}

/** The inverse of {@link pressureRatio}. */
export function pressureAltitudeFt(ratio: number): number {
  return ratio > TROPOPAUSE_PRESSURE_RATIO
    ? (SEA_LEVEL_TEMPERATURE_K * (1 - ratio ** (1 / PRESSURE_EXPONENT))) / LAPSE_K_PER_FT
    : TROPOPAUSE_FT - STRATOSPHERE_SCALE_FT * Math.log(ratio / TROPOPAUSE_PRESSURE_RATIO);
}

export function speedOfSoundKt(temperatureK: number): number {
  return Math.sqrt(1.4 * GAS_CONSTANT * temperatureK) / MPS_PER_KT;
}
