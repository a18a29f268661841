import { Button } from 'primereact/button';
import { Column } from 'primereact/column';
import { DataTable } from 'primereact/datatable';

const VEHICLES = [
  { plate: 'KR-104', model: 'Skoda Fabia', status: 'Available', mileage: '48,210 km' },
  { plate: 'KR-227', model: 'Renault Zoe', status: 'Available', mileage: '12,904 km', electric: true },
  { plate: 'KR-318', model: 'Ford Transit', status: 'Rented', mileage: '91,377 km' },
  { plate: 'KR-450', model: 'Kia Niro', status: 'Available', mileage: '7,655 km', electric: true },
];

function Actions({ vehicle: { plate, status }, save }) {
  const service = () => save(`vehicles/${plate}/service`, {}, `${plate} booked for service`);
  const retire = () => save(`vehicles/${plate}/retire`, {}, `${plate} retired`);
  return (
    <>
      <Button text label="Clean" onClick={() => save(`vehicles/${plate}/clean`, {}, `${plate} sent for cleaning`)} />
      <Button text label="Book service" onClick={service} />
      <Button text severity={status === 'Rented' ? 'warning' : 'danger'} label="Retire" onClick={retire} />
    </>
  );
}

const mileage = (vehicle) => <span data-testid={`mileage-${vehicle.plate}`}>{vehicle.mileage}</span>;

export function Vehicles({ electric, save }) {
  const shown = VEHICLES.filter((vehicle) => !electric || vehicle.electric);
  return (
    <DataTable value={shown} dataKey="plate" size="small">
      <Column field="plate" header="Plate" bodyClassName="plate" />
      <Column field="model" header="Model" />
      <Column field="status" header="Status" />
      <Column header="Mileage" body={mileage} />
      <Column body={(vehicle) => <Actions vehicle={vehicle} save={save} />} />
    </DataTable>
  );
}
