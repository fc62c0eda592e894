import {
  IonApp,
  IonAvatar,
  IonBackButton,
  IonButton,
  IonButtons,
  IonContent,
  IonHeader,
  IonInput,
  IonItem,
  IonLabel,
  IonList,
  IonListHeader,
  IonModal,
  IonNav,
  IonNote,
  IonRange,
  IonSelect,
  IonSelectOption,
  IonSpinner,
  IonTitle,
  IonToggle,
  IonToolbar,
  setupIonicReact,
} from '@ionic/react';
import '@ionic/react/css/core.css';
import '@ionic/react/css/normalize.css';
import '@ionic/react/css/structure.css';
import '@ionic/react/css/typography.css';
import { createContext, use, useEffect, useRef, useState, type ReactNode } from 'react';
import { serve, useProfile, type App, type Scene } from './app.js';

setupIonicReact({ mode: 'ios' });

const SceneContext = createContext<Scene>({ screen: 'nothing', people: [], labels: [] });

const Screen = ({
  title,
  end,
  children,
}: {
  title: string;
  end?: ReactNode;
  children: ReactNode;
}) => (
  <>
    <IonHeader>
      <IonToolbar>
        <IonButtons slot="start">
          <IonBackButton />
        </IonButtons>
        <IonTitle>{title}</IonTitle>
        {end && <IonButtons slot="end">{end}</IonButtons>}
      </IonToolbar>
    </IonHeader>
    <IonContent color="light">{children}</IonContent>
  </>
);

function Settings() {
  const { labels } = use(SceneContext);
  const [flags, setFlags] = useState([false, true, false, true, true]);
  return (
    <Screen title="Settings">
      <IonListHeader>{labels[12]}</IonListHeader>
      <IonList inset>
        {flags.map((value, index) => (
          <IonItem key={index}>
            <IonToggle
              checked={value}
              onIonChange={({ detail }) => setFlags(flags.with(index, detail.checked))}
            >
              {labels[index]}
            </IonToggle>
          </IonItem>
        ))}
      </IonList>
      <IonListHeader>{labels[13]}</IonListHeader>
      <IonList inset>
        {[5, 6, 7].map((index) => (
          <IonItem key={index}>
            <IonInput aria-label={labels[index]} placeholder={labels[index]} value="" />
          </IonItem>
        ))}
        {[8, 9].map((index) => (
          <IonItem key={index}>
            <IonLabel>{labels[index]}</IonLabel>
            <IonNote slot="end">{labels[index + 6]}</IonNote>
          </IonItem>
        ))}
        <IonItem>
          <IonRange aria-label={labels[10]} value={40} />
        </IonItem>
        <IonItem button detail={false}>
          <IonLabel color="primary">{labels[11]}</IonLabel>
        </IonItem>
      </IonList>
    </Screen>
  );
}

function Profile() {
  const { labels } = use(SceneContext);
  const [profile, edit] = useProfile();
  return (
    <Screen title="Profile" end={<IonButton>Done</IonButton>}>
      <IonListHeader>{labels[12]}</IonListHeader>
      <IonList inset>
        <IonItem>
          <IonInput
            aria-label={labels[0]}
            placeholder={labels[0]}
            value={profile.name}
            onIonInput={({ detail }) => edit({ name: detail.value ?? '' })}
          />
        </IonItem>
        {[1, 2].map((index) => (
          <IonItem key={index}>
            <IonSelect
              label={labels[index]}
              value={profile.size}
              onIonChange={({ detail }) => edit({ size: String(detail.value) })}
            >
              <IonSelectOption>Small</IonSelectOption>
              <IonSelectOption>Large</IonSelectOption>
            </IonSelect>
          </IonItem>
        ))}
        <IonItem>
          <IonLabel>{labels[3]}</IonLabel>
          <IonButton slot="end" onClick={() => edit({ count: profile.count - 1 })}>
            −
          </IonButton>
          <IonButton slot="end" onClick={() => edit({ count: profile.count + 1 })}>
            +
          </IonButton>
        </IonItem>
      </IonList>
      <IonNote>{labels[14]}</IonNote>
      <IonListHeader>{labels[13]}</IonListHeader>
      <IonList inset>
        {profile.flags.map((value, index) => (
          <IonItem key={index}>
            <IonToggle
              checked={value}
              onIonChange={({ detail }) =>
                edit({ flags: profile.flags.with(index, detail.checked) })
              }
            >
              {labels[4 + index]}
            </IonToggle>
          </IonItem>
        ))}
        {[7, 8, 9, 10].map((index) => (
          <IonItem key={index} button>
            <IonLabel>{labels[index]}</IonLabel>
          </IonItem>
        ))}
        <IonItem button detail={false}>
          <IonLabel color="danger">{labels[11]}</IonLabel>
        </IonItem>
      </IonList>
    </Screen>
  );
}

function People() {
  const { people } = use(SceneContext);
  return (
    <Screen title="People">
      <IonList inset>
        {people.map(({ id, name, note, color }) => (
          <IonItem key={id} button>
            <IonAvatar slot="start" style={{ background: color }} />
            <IonLabel>
              {name}
              <p>{note}</p>
            </IonLabel>
          </IonItem>
        ))}
      </IonList>
    </Screen>
  );
}

const ROOTS = { form: () => <Settings />, profile: () => <Profile />, people: () => <People /> };

const IonicApp: App = ({ scene }) => {
  const { screen, over } = scene;
  const stack = useRef<HTMLIonNavElement>(null);
  useEffect(() => {
    if (over === 'page') void stack.current?.push(ROOTS.form);
  }, [over]);
  return (
    <SceneContext value={scene}>
      <IonApp>
        {screen !== 'spinner' && screen !== 'nothing' ? (
          <IonNav ref={stack} root={ROOTS[screen]} />
        ) : (
          <IonSpinner />
        )}
        <IonModal isOpen={over === 'sheet'} initialBreakpoint={0.93} breakpoints={[0, 0.93]}>
          <Settings />
        </IonModal>
      </IonApp>
    </SceneContext>
  );
};

serve(IonicApp, document.fonts.load('17px Inter'));
