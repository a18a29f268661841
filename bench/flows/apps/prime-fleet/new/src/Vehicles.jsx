import { useRef, useState } from 'react';
import { Button } from 'primereact/button';
import { Column } from 'primereact/column';
import { DataTable } from 'primereact/datatable';
import { Menu } from 'primereact/menu';

const VEHICLES = [
  { plate: 'KR-104', model: 'Skoda Fabia', status: 'Available', mileage: '48,210 km' },
  { plate: 'KR-227', model: 'Renault Zoe', status: 'Available', mileage: '12,904 km', electric: true },
  { plate: 'KR-318', model: 'Ford Transit', status: 'Rented', mileage: '91,377 km' },
  { plate: 'KR-450', model: 'Kia Niro', status: 'Available', mileage: '7,655 km', electric: true },
];

function Actions({ vehicle: { plate, status }, save }) {
  const menu = useRef();
  const service = () => save(`vehicles/${plate}/service`, {}, `${plate} booked for service`);
  const retire = () => save(`vehicles/${plate}/retire`, {}, `${plate} retired`);
  const items = [{ label: 'Book a service', command: service }];
  if (status !== 'Rented') items.push({ label: 'Retire', command: retire });
  return (
    <>
      <Button text label="Clean" onClick={() => save(`vehicles/${plate}/clean`, {}, `${plate} sent for cleaning`)} />
      <Button
        text
        icon="pi pi-ellipsis-v"
        aria-label="Options"
        aria-haspopup
        onClick={(event) => menu.current.toggle(event)}
      />
      <Menu popup ref={menu} model={items} />
    </>
  );
}

const mileage = (vehicle) => <span data-testid={`mileage-${vehicle.plate}`}>{vehicle.mileage}</span>;

export function Vehicles({ electric, save }) {
  const [expanded, setExpanded] = useState(null);
  const shown = VEHICLES.filter((vehicle) => !electric || vehicle.electric);
  return (
    <DataTable
      value={shown}
      dataKey="plate"
      size="small"
      expandedRows={expanded}
      onRowToggle={(event) => setExpanded(event.data)}
      rowExpansionTemplate={(vehicle) => <p>Mileage: {mileage(vehicle)}</p>}
    >
      <Column expander />
      <Column field="plate" header="Plate" bodyClassName="plate" />
      <Column field="model" header="Model" />
      <Column field="status" header="Status" />
      <Column body={(vehicle) => <Actions vehicle={vehicle} save={save} />} />
    </DataTable>
  );
}
