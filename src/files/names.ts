export const CONFIG_NAMES: readonly string[] = ['beamfig.config.yaml', 'beamfig.config.yml'];

export const BEAM_EXTENSION: RegExp = /\.(ya?ml|json)$/i;

/** Files that have the extension of a beam file and are often found at the root of a repository. */
const NOT_BEAMS = /^(package(-lock)?\.json|[jt]sconfig(\..*)?\.json|pnpm-(lock|workspace)\.yaml|.*\.schema\.json)$/;

/** Whether a file with this name counts as a beam when it is found in a folder or by a glob. */
export function isBeamFileName(name: string): boolean {
  return BEAM_EXTENSION.test(name) && !CONFIG_NAMES.includes(name) && !NOT_BEAMS.test(name);
}
