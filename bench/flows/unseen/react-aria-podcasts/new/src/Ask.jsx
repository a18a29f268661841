import { Button, Dialog, DialogTrigger, Heading, Modal } from 'react-aria-components';

export function Ask({ trigger, title, role, accept, decline, onAccept, children }) {
  return (
    <DialogTrigger>
      <Button>{trigger}</Button>
      <Modal>
        <Dialog role={role}>
          <Heading slot="title">{title}</Heading>
          <p>{children}</p>
          <Button slot="close">{decline}</Button>
          <Button slot="close" onPress={onAccept}>
            {accept}
          </Button>
        </Dialog>
      </Modal>
    </DialogTrigger>
  );
}
