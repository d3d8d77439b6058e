/** A version 1 link, made with Python's zlib and base64. Readers keep such links: it must open in every release. */
export const PINNED_FRAGMENT =
  'v1.VctBCoAgEEbh_ZziP0BCiyDwFF1BcCpBVGoMI7pLd-liGa3avo8nTjxrDDHLwrgvpLgIq_tSo8mFPIdJZo2O1pxeWjUBCofsqW6jK2wbGNFoT_LR2L-n6IJ83jXYjM819ic9';

export const PINNED_SOURCE = `title: Poutre à porte-à-faux
length: 4
supports:
  - {type: fixed, at: 0}
loads:
  - {type: point, at: 4, value: 7}
`;
