export const bodega = $state({
  aviso: '',
  depositos: [
    {
      codigo: 'D01',
      variedad: 'Tempranillo',
      litros: 8200,
      capacidad: 10000,
      grados: 26,
      fase: 'Fermentación',
    },
    {
      codigo: 'D02',
      variedad: 'Garnacha',
      litros: 4500,
      capacidad: 5000,
      grados: 24,
      fase: 'Fermentación',
    },
    { codigo: 'D03', variedad: 'Viura', litros: 3000, capacidad: 5000, grados: 14, fase: 'Reposo' },
    {
      codigo: 'D04',
      variedad: 'Tempranillo',
      litros: 6100,
      capacidad: 10000,
      grados: 16,
      fase: 'Reposo',
    },
    {
      codigo: 'D05',
      variedad: 'Graciano',
      litros: 1800,
      capacidad: 2500,
      grados: 15,
      fase: 'Reposo',
    },
  ],
  entradas: [
    { ticket: 311, viticultor: 'Hermanos Olmedilla', parcela: 'La Solana', kilos: 2400 },
    { ticket: 312, viticultor: 'Nuria Valcárcel', parcela: 'El Carrascal', kilos: 1750 },
  ],
  pedidos: [
    { numero: 'P-207', cliente: 'Mesón El Trillo', cajas: 12, precio: 54, estado: 'Pendiente' },
    {
      numero: 'P-208',
      cliente: 'Vinoteca Sarmiento Azul',
      cajas: 30,
      precio: 48,
      estado: 'Pendiente',
    },
    { numero: 'P-209', cliente: 'Hostal Los Almendros', cajas: 5, precio: 60, estado: 'Enviado' },
    { numero: 'P-210', cliente: 'Asador La Tenada', cajas: 8, precio: 54, estado: 'Pendiente' },
  ],
});

export const avisar = (texto) => (bodega.aviso = texto);
export const euros = (importe) => `${importe.toFixed(2).replace('.', ',')} €`;
