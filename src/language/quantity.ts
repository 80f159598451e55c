/** As Kubernetes writes amounts: `500m`, `2`, `10Gi`, `1G`. */
export const QUANTITY = /^(-?\d+(?:\.\d+)?)(m|[kKMGTPE]i?)?$/;

export function quantityOf(written: unknown): number | undefined {
  const [, amount, unit = ''] = QUANTITY.exec(String(written)) ?? [];
  if (amount === undefined) return typeof written === 'number' ? written : undefined;
  const power = unit === '' ? 0 : 'KMGTPE'.indexOf(unit.charAt(0).toUpperCase()) + 1;
  return unit === 'm' ? Number(amount) / 1000 : Number(amount) * (unit.endsWith('i') ? 1024 : 1000) ** power;
}
