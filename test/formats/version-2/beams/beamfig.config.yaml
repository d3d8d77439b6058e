units: {length: m, force: kN}
figure: {width: 110 mm}
