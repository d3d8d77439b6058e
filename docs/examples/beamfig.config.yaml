# The pictures of the manual are the goldens of these beams. They stand three abreast.
figure:
  width: 75 mm
  panels: [beam, shear, moment]
