title: Accented, Greek and Cyrillic text
length: 6
supports:
  - {type: pin, at: 0, name: Ä}
  - {type: roller, at: 6, name: Б}
loads:
  - {type: uniform, value: 4, label: Eigengewicht γ_G}
  - {type: point, at: 2, value: 10, label: Нагрузка P_1}
  - {type: point, at: 4.5, value: 6, label: Véhicule Q_k}
figure: {symbols: {shear: Q, moment: M_y}, decimal: ","}
